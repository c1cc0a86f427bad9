struct Pupil {
  virtual ~Pupil() {}
  virtual int age() const { return 9; }
  virtual int grade() const = 0;
};

inline int age_of(const Pupil &pupil) { return pupil.age(); }
inline int grade_of(const Pupil &pupil) { return pupil.grade(); }

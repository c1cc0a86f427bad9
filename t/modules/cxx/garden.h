struct Named { virtual ~Named() {} const char *name() const { return "plant"; } long padding = 0; };
struct Plant { virtual ~Plant() {} virtual int height() const { return 1; } int age = 0; };
inline int height_of(const Plant *plant) { return plant->height() + plant->age; }
typedef Plant *PlantHandle;
enum Season { SPRING, SUMMER };

namespace shop {
#ifndef SWIG
struct Parcel { int weight; };
#endif
namespace scales {
inline Parcel heavy() { return Parcel{9}; }
inline int weigh(const Parcel &parcel) { return parcel.weight; }
}
}

#include "example.h"

int calls;

int triangle(int side) {
  calls++;
  return side * (side + 1) / 2;
}

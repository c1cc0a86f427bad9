typedef struct Range { int low, high; } Range;
extern int calls;
int triangle(int side);

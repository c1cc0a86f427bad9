// with: ../../support/gauges.i
%module manners

%export(geometry) area;
%export(geometry, DEFAULT) SIDES;
%export() scale;
%accessors Rectangle;
%destructor(struct Door *, door_close)
%newobject door_open;

#define SIDES 4
%{
struct Door { int unused; };
%}
%inline %{
typedef struct Rectangle { int width, height; const int corners; } Rectangle;
int scale = 1, doors;
int area(Rectangle *rectangle) { return scale * rectangle->width * rectangle->height; }
int hidden(void) { return 1; }
struct Door *door_open(void) { doors++; return (struct Door *)malloc(sizeof(struct Door)); }
struct Door *door_peek(struct Door *door) { return door; }
struct Door *door_view(void *door) { return (struct Door *)door; }
void door_close(struct Door *door) { doors--; free(door); }
%}

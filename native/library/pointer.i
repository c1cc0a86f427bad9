%echo "pointer.i is deprecated and defines nothing. Use cpointer.i."

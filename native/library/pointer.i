%warn "101:pointer.i is deprecated and defines nothing. Use cpointer.i."

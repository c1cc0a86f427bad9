/* CMake's FindSWIG recognises the library's folder by a file of this name. */

/* A module of nothing but the runtime, which older builds of several modules make. */

%module swigrun

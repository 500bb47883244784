"""The drivers, a module for each part of the code. `find_drivers` finds a new module by itself."""

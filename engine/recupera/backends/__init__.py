"""What runs a program or reasons about it: floats, arrays, exact numbers, sympy and z3."""

name: fans
version: "1"  # results cite the name and the version, so raise it with each change that you publish
over: [shipped]  # lowest first: the shipped rules, or the folder of a tree or of another layer

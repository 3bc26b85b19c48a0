label: Nothing is included

"""A fixed list of array operations. Equal ones are done once, and their results share a few buffers."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from recupera.run.arrays.frame import Array

Operation = Callable[..., Any]


class Node:
    """The result of an operation. Arithmetic on it records more of them, so a kernel can be run on nodes."""

    __array_ufunc__ = None  # a numpy scalar on the left hands over to the methods here

    def __init__(self, tape: "Tape", operation: Operation | None, operands: tuple[Any, ...], kind: type | None) -> None:
        self.tape, self.operation, self.operands, self.kind = tape, operation, operands, kind

    def __add__(self, other: Any) -> "Node":
        return self if other == 0 else self.tape.record(np.add, self, other)

    def __sub__(self, other: Any) -> "Node":
        return self if other == 0 else self.tape.record(np.subtract, self, other)

    def __rsub__(self, other: Any) -> "Node":
        return self.tape.record(np.subtract, other, self)

    def __mul__(self, other: Any) -> "Node":
        return self if other == 1 else self.tape.record(np.multiply, self, other)

    def __truediv__(self, other: Any) -> "Node":
        return self * 0.5 if other == 2 else self.tape.record(np.divide, self, other)

    def __rtruediv__(self, other: Any) -> "Node":
        return self.tape.record(np.divide, other, self)

    __radd__, __rmul__ = __add__, __mul__


class Tape:
    """An operation is called with its operands and then the array to fill. A check fills none."""

    def __init__(self) -> None:
        self.nodes: dict[tuple[Any, ...], Node] = {}

    def outside(self, name: str) -> Node:
        """A value that is handed in for each run."""
        return self.nodes.setdefault((name,), Node(self, None, (name,), float))

    def record(self, operation: Operation, *operands: Any, kind: type | None = float) -> Node:
        if (key := (operation, *operands)) not in self.nodes:
            self.nodes[key] = Node(self, operation, operands, kind)
        return self.nodes[key]

    def check(self, operation: Operation, *operands: Any) -> None:
        self.record(operation, *operands, kind=None)

    def player(self, results: Iterable[Any]) -> "Player":
        """Leaves out what neither a result nor a check needs, and gives each node a slot."""
        results = list(results)
        last_use: dict[Node, Node | None] = {node: None for node in results if isinstance(node, Node)}
        live = []
        for node in reversed(self.nodes.values()):
            if node.kind is None or node in last_use:
                live.append(node)
                for operand in node.operands:
                    if isinstance(operand, Node):
                        last_use.setdefault(operand, node)
        player = Player([], [], {}, {}, [])
        slots: dict[Node, int] = {}
        free: dict[type | None, list[int]] = {float: [], bool: []}

        def new_slot(value: Any = None) -> int:
            player.constants.append(value)
            return len(player.constants) - 1

        def slot_of(operand: Any) -> int:
            return slots[operand] if isinstance(operand, Node) else new_slot(operand)

        def free_operands(node: Node) -> None:
            for operand in dict.fromkeys(operand for operand in node.operands if isinstance(operand, Node)):
                if operand.operation and last_use[operand] is node:
                    free[operand.kind].append(slots[operand])

        for node in reversed(live):
            if node.operation is None:
                slots[node] = player.outside[node.operands[0]] = new_slot()
                continue
            arguments = list(map(slot_of, node.operands))
            # Only numpy's own operations can write over what they read.
            if in_place := isinstance(node.operation, np.ufunc):
                free_operands(node)
            if node.kind:
                slots[node] = free[node.kind].pop() if free[node.kind] else new_slot()
                player.buffers[slots[node]] = node.kind
                arguments.append(slots[node])
            if not in_place:
                free_operands(node)
            player.steps.append((node.operation, arguments, node.kind is float))
        player.results.extend(map(slot_of, results))
        return player


class Player(NamedTuple):
    """Each step is an operation, the slots of its arguments, and whether it gives floats."""

    steps: list[tuple[Operation, list[int], bool]]
    constants: list[Any]
    outside: dict[str, int]
    buffers: dict[int, type]
    results: list[int]

    def new_slots(self, size: int) -> list[Any]:
        return [np.empty(size, self.buffers[n]) if n in self.buffers else x for n, x in enumerate(self.constants)]

    def play(self, slots: list[Any], outside: Mapping[str, Any], not_finite: Array = None) -> list[Array]:
        """With `not_finite`, the rows in which any step is not finite are marked in it."""
        for name, slot in self.outside.items():
            slots[slot] = outside[name]
        fetch = slots.__getitem__
        for operation, arguments, gives_floats in self.steps:
            operation(*map(fetch, arguments))
            if not_finite is not None and gives_floats:
                not_finite |= ~np.isfinite(slots[arguments[-1]])
        return list(map(fetch, self.results))

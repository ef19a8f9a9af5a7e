class Node:
    __slots__ = ("value", "next")

    def __init__(self, value, next=None):
        self.value, self.next = value, next


class Stack:
    def __init__(self):
        self.top = None

    def push(self, value):
        self.top = Node(value, self.top)
        return self

    def __iter__(self):
        node = self.top
        while node is not None:
            yield node.value
            node = node.next

    def __len__(self):
        return sum(1 for _ in self)


stack = Stack()
print(bool(stack), list(stack.push(1).push("two").push(3.0)), len(stack), "two" in stack)

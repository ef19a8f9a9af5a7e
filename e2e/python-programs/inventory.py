from dataclasses import asdict, dataclass, field


@dataclass(order=True)
class Item:
    price: float
    name: str
    tags: list[str] = field(default_factory=list)


items = [Item(2.0, "rope"), Item(0.5, "apple", ["food"])]
print(sorted(items), items[0] == Item(2.0, "rope"), asdict(items[1]), sep="\n")

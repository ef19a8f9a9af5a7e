items = ["milk", "eggs", "Bread"]
items.append("jam")
items.insert(1, "tea")
items.extend(("rice", "eggs"))
items.remove("eggs")
print(items, items.pop(), items.index("jam"), "tea" in items)
items.sort(key=str.lower, reverse=True)
del items[0]
items[1:3] = ["oats"]
for number, item in enumerate(items, start=1):
    print(number, item, sep=". ")
first, *others = items
print(first, others, list(reversed(items)))

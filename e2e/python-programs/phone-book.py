book = {"Ann": "0123", "Bo": "0456"}
book.update(Cy="0789")
book.setdefault("Di", None)
print(book.get("Ed", "unknown"), book.pop("Bo"), book.keys(), book.values(), book.items())
print({number: name for name, number in book.items()}, book | {"Ed": 1})
scores = {3: "c", 1: "a", 2: "b"}
print(scores, {"10": 1, "2": 2}, dict(zip("xy", [1, 2])), dict.fromkeys("ab", 0))
try:
    book["Zed"]
except KeyError as error:
    print("No such name:", error)

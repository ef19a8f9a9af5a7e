mistakes = [
    lambda: "age: " + 3,
    lambda: 3 + "a",
    lambda: int("3.5"),
    lambda: [1, 2][2],
    lambda: len(5),
    lambda: None.upper(),
    lambda: "5" > 3,
    lambda: undefined,
    lambda: [].pop(),
    lambda: 5 % 0,
    lambda: "abc"["a"],
    lambda: (lambda a, b: a)(1),
]
for mistake in mistakes:
    try:
        mistake()
    except Exception as error:
        print(f"{type(error).__name__}: {error}")

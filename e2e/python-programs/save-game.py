import io
import pickle
from contextlib import contextmanager, redirect_stdout


@contextmanager
def section(title):
    print(f"<{title}>")
    yield title.upper()
    print(f"</{title}>")


with open("save.dat", "wb") as file:
    pickle.dump({"level": 3, "bag": ["key", 1.5]}, file)
with section("load") as name, open("save.dat", "rb") as file:
    print(name, pickle.load(file))
with redirect_stdout(io.StringIO()) as captured:
    print("quiet")
print(repr(captured.getvalue()))

import os
from pathlib import Path

folder = Path("notes")
folder.mkdir(exist_ok=True)
for name in ("b.txt", "a.txt", "c.md"):
    (folder / name).write_text(name * 2)
for path in sorted(folder.glob("*.txt")):
    print(path, path.stem, path.suffix, path.read_text(), path.stat().st_size)
os.rename("notes/c.md", os.path.join("notes", "d.md"))
os.remove("notes/a.txt")
print(sorted(os.listdir("notes")), os.path.splitext("cat.png"), folder.is_dir())

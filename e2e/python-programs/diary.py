# Typed: Fed the cat | Café with Zoë
with open("diary.txt", "w", encoding="utf-8") as diary:
    diary.write("My diary\n")
for day in ("Mon", "Tue"):
    with open("diary.txt", "a", encoding="utf-8") as diary:
        print(day, input("Today: "), sep=": ", file=diary)
diary = open("diary.txt", encoding="utf-8")
print(diary.readline().rstrip(), diary.readlines())
diary.seek(0)
print(diary.read(5), diary.closed)
diary.close()
try:
    open("secrets.txt")
except FileNotFoundError as error:
    print(error, error.filename)

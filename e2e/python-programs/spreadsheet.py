import csv

with open("pupils.csv", "w", newline="") as file:
    writer = csv.writer(file)
    writer.writerow(["name", "town", "mark"])
    writer.writerows([["Ann", "York, UK", 7], ['Bo "B"', "Oslo", 8.5]])
with open("pupils.csv", newline="") as file:
    rows = list(csv.DictReader(file))
print(rows, sum(float(row["mark"]) for row in rows))
print(open("pupils.csv").read())

import statistics

marks = {"Ann": [78, 92, 85], "Bo": [55, 61, 70], "Cy": [90, 90, 96]}
for name, scores in marks.items():
    mean = statistics.mean(scores)
    grade = "A" if mean >= 90 else "B" if 80 <= mean < 90 else "C"
    print(name, mean, statistics.median(scores), round(statistics.stdev(scores), 2), grade)
print(statistics.mode([1, 2, 2, 3]), max(marks, key=lambda name: sum(marks[name])))

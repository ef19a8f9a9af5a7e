odd = {9, 1, 7, 3, 5}
prime = {2, 3, 5, 7}
print(odd | prime, odd & prime, odd - prime, odd ^ prime)
print(set([3, 1, 2, 3, 1]), set(), frozenset({1}), {3}.issubset(odd))
print(sorted(set("mississippi")), {n % 4 for n in range(20, 0, -1)})

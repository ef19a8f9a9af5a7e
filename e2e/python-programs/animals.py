from abc import ABC, abstractmethod


class Animal(ABC):
    def __init__(self, name):
        self.name = name

    @abstractmethod
    def sound(self): ...

    def __str__(self):
        return f"{self.name} the {type(self).__name__} says {self.sound()}"


class Dog(Animal):
    def sound(self):
        return "woof"


class Puppy(Dog):
    def sound(self):
        return super().sound() + " (quietly)"

    @classmethod
    def stray(cls):
        return cls("Nobody")


print(Dog("Rex"), Puppy.stray(), sep="\n")
print(isinstance(Puppy("a"), Animal), Puppy, [kind.__name__ for kind in Puppy.__mro__])
try:
    Animal("Blob")
except TypeError:
    print("Animals are abstract")

from enum import Enum, auto


class Light(Enum):
    RED = auto()
    AMBER = auto()
    GREEN = auto()


for light in Light:
    match light:
        case Light.RED | Light.AMBER:
            print(light, light.value, "stop")
        case _:
            print(repr(light), light.name, "go")
print(Light(2), Light["RED"] is Light.RED, len(Light))

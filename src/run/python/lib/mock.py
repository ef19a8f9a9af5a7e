"""The package of this name is unittest.mock, released by itself."""
from unittest import mock
from unittest.mock import *

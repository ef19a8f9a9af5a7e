import _startup

seed(_startup.seed)

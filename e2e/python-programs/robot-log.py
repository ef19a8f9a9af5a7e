import logging
import sys

logging.basicConfig(stream=sys.stdout, level=logging.INFO, format="%(levelname)s: %(message)s")
battery = 30
while battery > 0:
    logging.debug("not shown")
    if battery <= 10:
        logging.warning("Battery at %d%%", battery)
    else:
        logging.info("Moving")
    battery -= 10

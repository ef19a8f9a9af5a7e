// An author whose browser has forgotten a tutorial publishes its next edition under a new id.
import {
  readRegister,
  registeredTutorials,
  writeRegister,
  type Reading,
} from '../../library/register.ts';
import { copyWork, deleteWork } from '../../library/tutorial-work.ts';
import { countShared, identify, stepsOf, type StepsRead } from './identify.ts';

/** Takes over the work of a tutorial that was read at the same address, and had mostly these steps. */
export async function inheritWork(tutorial: string, read: StepsRead): Promise<void> {
  const isHere = ({ name }: Reading): boolean => name === read.name;
  if ((await readRegister(tutorial)).readings.some(isHere)) return;
  // Where nothing can be stored, there is nothing to take over.
  for (const id of await registeredTutorials().catch(() => [])) {
    const earlier = await readRegister(id);
    const reading = earlier.readings.find(isHere);
    const known = stepsOf(earlier, reading);
    if (!reading || countShared(known, read) === 0) continue;

    await copyWork(id, tutorial);
    const steps = known.map((step) => ({ ...step, wantedId: step.id, isGiven: true }));
    await identify(tutorial, { name: read.name, givenBy: reading.givenBy, steps });
    // The earlier edition may still be read somewhere else, and then keeps its work.
    const readings = earlier.readings.filter((each) => !isHere(each));
    if (readings.length === 0) await deleteWork(id);
    else await writeRegister(id, { ...earlier, readings });
  }
}

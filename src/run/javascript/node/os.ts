import { lacking } from '../obstacle.ts';

export const os = {
  EOL: '\n',
  homedir: (): string => '/home/learner',
  platform: (): string => 'linux',
  tmpdir: (): string => '/tmp',
  ...lacking(
    'os',
    'arch cpus freemem hostname networkInterfaces release totalmem type uptime userInfo version',
  ),
};

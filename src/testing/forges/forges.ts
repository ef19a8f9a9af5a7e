// Each forge's habits, with where they are told. None has been checked against the forge itself,
// and a source marked "recalled" was not at hand when the mock was written.
import { front, guard, isSignedIn, json, pullApi } from './front.ts';

export const github = ({ filters = true } = {}) =>
  front({ filters }, (asked, forge) => {
    // GitHub's REST reference, "Get a pull request"; its fields and Enterprise's /api/v3 are recalled.
    const api = pullApi(
      asked,
      forge,
      /^\/api\/v3\/repos\/owner\/project\/pulls\/(\d+)$/,
      (pull) => ({
        head: { sha: pull.head },
        base: { sha: pull.base },
      }),
    );
    if (api) return api;
    // A token without access gets a 404: "Troubleshooting cloning errors", recalled.
    if (forge.signIn && asked.headers.authorization && !isSignedIn(asked, forge))
      return { status: 404, body: 'Repository not found.' };
    return guard(asked, forge);
  });

/** A request's refs go 14 days after it ends, and its commits stay: gitlab-org/gitlab!41555, !135696. */
export const gitlab = ({ filters = true } = {}) =>
  front({ filters, path: 'group/sub/project' }, (asked, forge) => {
    // "Merge requests API", recalled.
    const pattern = /^\/api\/v4\/projects\/group%2Fsub%2Fproject\/merge_requests\/(\d+)$/;
    const api = pullApi(asked, forge, pattern, ({ head, base }) => ({
      diff_refs: { head_sha: head, base_sha: base },
    }));
    if (api) return api;
    // Git's requests are redirected to the address with .git: config/routes/git_http.rb, recalled.
    if (asked.url.includes('/project/info/refs'))
      return { status: 301, headers: { location: asked.url.replace('/info/', '.git/info/') } };
    return asked.url.includes('.git/') ? guard(asked, forge) : { status: 404 };
  });

/** Codeberg too. `merge_base` is in the PullRequest model of Gitea's API (docs.rs/crate/gitea-rs). */
export const gitea = ({ filters = true } = {}) =>
  front({ filters }, (asked, forge) => {
    const pattern = /^\/api\/v1\/repos\/owner\/project\/pulls\/(\d+)$/;
    const describe = ({ head, base }) => ({ head: { sha: head }, merge_base: base });
    return pullApi(asked, forge, pattern, describe) ?? guard(asked, forge);
  });

/**
 * A token's user names are in Atlassian Community, "Git Access with API Token". Recalled from the
 * REST reference: requests have no refs, and the API cuts their ids to 12 characters.
 */
export const bitbucket = ({ filters = false } = {}) =>
  front({ filters }, (asked, forge) => {
    if (forge.email && asked.url.startsWith('/2.0/')) {
      // An API token is taken only as Basic, with the account's email.
      const signIn = `${forge.email}:${forge.signIn.split(':')[1]}`;
      if (!isSignedIn(asked, { signIn })) return json({ type: 'error' }, 401);
      asked.headers.authorization = `Basic ${btoa(forge.signIn)}`;
    }
    const short = /^\/2\.0\/repositories\/owner\/project\/commit\/(\w+)$/.exec(asked.url)?.[1];
    if (short) return json({ hash: forge.repo.git('rev-parse', short) });
    const pattern = /^\/2\.0\/repositories\/owner\/project\/pullrequests\/(\d+)$/;
    const describe = ({ head, base }) => ({
      source: { commit: { hash: head.slice(0, 12) } },
      destination: { commit: { hash: base.slice(0, 12) } },
    });
    return pullApi(asked, forge, pattern, describe) ?? guard(asked, forge);
  });

/** Recalled: only `refs/pull/N/merge` is listed, and the fields of "Pull Requests - Get". */
export const azure = () =>
  front({ filters: false, path: 'org/team/_git/project', ending: '' }, (asked, forge) => {
    const pattern = /^\/org\/team\/_apis\/git\/repositories\/project\/pullrequests\/(\d+)$/;
    const api = pullApi(asked, forge, pattern, ({ head, base }) => ({
      lastMergeSourceCommit: { commitId: head },
      lastMergeTargetCommit: { commitId: base },
    }));
    if (api) return api;
    // A sign-in page with status 203: recalled from isomorphic-git's GitRemoteHTTP.
    if (guard(asked, forge)) return { status: 203, body: '<html>Sign in</html>' };
    // Kong/insomnia#6484.
    if (asked.url.includes('.git/')) return { status: 404, body: 'TF401019' };
    // src-d/go-git#335, go-git/go-git#64.
    if (asked.url.endsWith('/git-upload-pack') && !asked.body.includes('multi_ack'))
      return { status: 400, body: 'TF401041: Clients must support multi-ack.' };
    return null;
  });

/** An address with .git is not found: npm/hosted-git-info#326. */
export const sourcehut = () =>
  front({ filters: false, path: '~owner/project', ending: '' }, (asked, forge) =>
    asked.url.includes('.git/') ? { status: 404 } : guard(asked, forge),
  );

/** Protocol 2 with filters, and pages below `/+/`: recalled from Gitiles's manual. */
export const googlesource = () =>
  front({ filters: true, path: 'platform/tools/project', ending: '' }, guard);

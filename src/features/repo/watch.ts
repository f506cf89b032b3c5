// What the app does unasked for paired repositories. No model is used, and nothing is written.
import type { Context } from '../../core/context';
import { listOf } from '../../core/text/wording';
import { findDrift } from './drift/drift';
import type { DriftFinding } from './drift/evidence';
import { openProjects, type Project } from './project';
import { phrasesOf, scanProject } from './scan/scan';

const pairedProjects = async (context: Context): Promise<Project[]> =>
  context.repositories?.pairs().length ? openProjects(context, { repo: '', folder: '' }) : [];

export async function pairedDrift(context: Context): Promise<DriftFinding[]> {
  const findings: DriftFinding[][] = [];
  for (const project of await pairedProjects(context))
    findings.push((await findDrift(context, project)).findings);
  return findings.flat();
}

/** A phrase for each repository that has something to tell. It logs nothing, so no gap is used up. */
export async function scanAtStartup(context: Context): Promise<string[]> {
  const phrases: string[] = [];
  for (const project of await pairedProjects(context)) {
    const found = phrasesOf(await scanProject(context, project));
    if (found.length > 0) phrases.push(`${project.repo.name} has ${listOf(found, found.length)}`);
  }
  return phrases;
}

import { resolvePath } from '../../model/uri.js';
import { YamlFile } from '../../syntax/yaml/yaml-file.js';
import type { Scenario } from '../scenario.js';
import type { Reading } from './reading.js';
import { readCall } from './yaml-call.js';
import { readCheck, readMarks } from './yaml-checks.js';
import { importSchema, scenarioSchema } from './yaml-schema.js';
import { SpecValue } from './yaml-value.js';

export function readYamlSpec(uri: string, reading: Reading): Promise<Scenario> {
  const file = new YamlFile(reading.reader.readText(uri), uri);
  return readScenario(new SpecValue(file, reading.namespaces, file.data ?? {}), reading);
}

async function readScenario(written: SpecValue, reading: Reading): Promise<Scenario> {
  const keys = written.as(scenarioSchema);
  const scenario = written.binding(keys.namespaces ?? {});
  if (scenario.has('expect') && keys.scenarios) {
    const help = 'move "expect" into an inner scenario; only the call is inherited';
    scenario
      .at('expect')
      .fail('a scenario with inner scenarios does not run, so it can expect nothing', help);
  }

  const scenarios: Scenario[] = [];
  for (const item of scenario.at('scenarios').items) {
    if (item.has('import')) {
      const { location } = item;
      scenarios.push(
        ...(await reading.import(resolvePath(item.as(importSchema).import, location.uri), location)),
      );
    } else scenarios.push(await readScenario(item, reading));
  }
  return {
    ...readMarks(keys),
    location: scenario.location,
    call: readCall(scenario, keys),
    contexts: scenario.at('expect').items.flatMap(readCheck),
    scenarios,
  };
}

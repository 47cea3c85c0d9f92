import { useState } from 'react';
import type { Problem } from '../api/types';
import { useWorkbench } from '../plans/workbench';
import { AnalysisList } from './AnalysisList';
import { ParameterFields } from './ParameterFields';
import { lastParameters } from './presets';

/** The problem's what-if questions, about the plan on screen. */
export function WhatIfTab({ problem }: { problem: Problem }) {
  const { version } = useWorkbench();
  const [parameters, setParameters] = useState(() => lastParameters(version, problem.name));
  return (
    <>
      <AnalysisList problem={problem} analyses={problem.analyses} parameters={parameters} title="Ask about this plan" />
      <details>
        <summary>Ask with other settings</summary>
        <div className="stack">
          <ParameterFields
            specs={problem.parameters}
            values={parameters}
            onChange={(change) => setParameters({ ...parameters, ...change })}
          />
        </div>
      </details>
      <p className="help">{problem.summary}</p>
    </>
  );
}

// Generated from the server's OpenAPI description by `npm run api-types`. docs/api.md explains the routes.

export type AlternativeRequest = components['schemas']['AlternativeRequest'];
export type AlternativeSaved = components['schemas']['AlternativeSaved'];
export type AlternativeSummary = components['schemas']['AlternativeSummary'];
export type AlternativeTerritory = components['schemas']['AlternativeTerritory'];
export type Alternative = components['schemas']['AlternativeView'];
export type AnalysisRequest = components['schemas']['AnalysisRequest'];
export type Analysis = components['schemas']['AnalysisView'];
export type Assessment = components['schemas']['Assessment'];
export type AttributeValues = components['schemas']['AttributeValues'];
export type Better = components['schemas']['Better'];
export type Bounds = components['schemas']['Bounds'];
export type Bridge = components['schemas']['Bridge'];
export type Candidate = components['schemas']['Candidate'];
export type CatalogueRequest = components['schemas']['CatalogueRequest'];
export type Catalogue = components['schemas']['CatalogueView'];
export type Cell = components['schemas']['Cell'];
export type Center = components['schemas']['Center'];
export type CenterSet = components['schemas']['CenterSet'];
export type CenterSetRequest = components['schemas']['CenterSetRequest'];
export type CentersPreview = components['schemas']['CentersPreview'];
export type Change = components['schemas']['Change'];
export type Chart = components['schemas']['Chart'];
export type Client = components['schemas']['ClientView'];
export type ColumnRoles = components['schemas']['ColumnRoles'];
export type ColumnSummary = components['schemas']['ColumnSummary'];
export type ColumnTotal = components['schemas']['ColumnTotal'];
export type ColumnTotals = components['schemas']['ColumnTotals'];
export type ColumnValues = components['schemas']['ColumnValues'];
export type Comment = components['schemas']['Comment'];
export type CommentRequest = components['schemas']['CommentRequest'];
export type ComputerEdit = components['schemas']['ComputerEdit'];
export type CostTable = components['schemas']['CostTable'];
export type DatasetCreated = components['schemas']['DatasetCreated'];
export type DatasetRoles = components['schemas']['DatasetRoles'];
export type Dataset = components['schemas']['DatasetView'];
export type Decision = components['schemas']['Decision'];
export type DecisionRequest = components['schemas']['DecisionRequest'];
export type Destination = components['schemas']['Destination'];
export type Diff = components['schemas']['Diff'];
export type Disk = components['schemas']['DiskView'];
export type Drawing = components['schemas']['Drawing'];
export type Election = components['schemas']['Election'];
export type Erasure = components['schemas']['Erasure'];
export type ErasureRequest = components['schemas']['ErasureRequest'];
export type FileCatalogue = components['schemas']['FileCatalogueView'];
export type FilePage = components['schemas']['FilePage'];
export type FileTotals = components['schemas']['FileTotals'];
export type FilledRole = components['schemas']['FilledRole'];
export type Finding = components['schemas']['Finding'];
export type Form = components['schemas']['Form'];
export type ExportFormat = components['schemas']['FormatView'];
export type GroupShare = components['schemas']['GroupShare'];
export type Import = components['schemas']['ImportView'];
export type Instant = components['schemas']['Instant'];
export type ServerLimits = components['schemas']['LimitsView'];
export type Line = components['schemas']['Line'];
export type LinkEdit = components['schemas']['LinkEdit'];
export type LinkLoad = components['schemas']['LinkLoad'];
export type Link = components['schemas']['LinkView'];
export type LonLat = components['schemas']['LonLat'];
export type MapSource = components['schemas']['MapSource'];
export type Match = components['schemas']['Match'];
export type Measure = components['schemas']['Measure'];
export type Move = components['schemas']['Move'];
export type NetworkEdit = components['schemas']['NetworkEdit'];
export type Network = components['schemas']['NetworkView'];
export type NewLink = components['schemas']['NewLink'];
export type NewPerson = components['schemas']['NewPerson'];
export type Notice = components['schemas']['NoticeView'];
export type NumberColumn = components['schemas']['NumberColumn'];
export type Numbers = components['schemas']['Numbers'];
export type OptionKind = components['schemas']['OptionKind'];
export type ReadOption = components['schemas']['OptionView'];
export type Origin = components['schemas']['Origin'];
export type ParameterKind = components['schemas']['ParameterKind'];
export type ParameterSpec = components['schemas']['ParameterSpec'];
export type ParameterValue = components['schemas']['ParameterValue'];
export type Parameters = components['schemas']['Parameters'];
export type PasswordChange = components['schemas']['PasswordChange'];
export type Permission = components['schemas']['Permission'];
export type Person = components['schemas']['Person'];
export type Placed = components['schemas']['Placed'];
export type PlanPreview = components['schemas']['PlanPreview'];
export type PlanRequest = components['schemas']['PlanRequest'];
export type PlanTransferRequest = components['schemas']['PlanTransferRequest'];
export type Plan = components['schemas']['PlanView'];
export type Progress = components['schemas']['Point'];
export type Population = components['schemas']['Population'];
export type ImportPreview = components['schemas']['Preview'];
export type ProblemDetails = components['schemas']['ProblemDetails'];
export type Problem = components['schemas']['ProblemView'];
export type ProposalRequest = components['schemas']['ProposalRequest'];
export type Quantity = components['schemas']['Quantity'];
export type Question = components['schemas']['Question'];
export type Relabel = components['schemas']['Relabel'];
export type Report = components['schemas']['Report'];
export type RescoreRequest = components['schemas']['RescoreRequest'];
export type RestoreRequest = components['schemas']['RestoreRequest'];
export type Review = components['schemas']['Review'];
export type ReviewState = components['schemas']['ReviewState'];
export type RevisionRequest = components['schemas']['RevisionRequest'];
export type RevisionSource = components['schemas']['RevisionSource'];
export type Revision = components['schemas']['RevisionView'];
export type Role = components['schemas']['Role'];
export type Row = components['schemas']['Row'];
export type RulesRequest = components['schemas']['RulesRequest'];
export type RulesSaved = components['schemas']['RulesSaved'];
export type RunLimits = components['schemas']['RunLimits'];
export type RunRequest = components['schemas']['RunRequest'];
export type Run = components['schemas']['RunView'];
export type SaveRequest = components['schemas']['SaveRequest'];
export type Scope = components['schemas']['Scope'];
export type ScoreCell = components['schemas']['ScoreCell'];
export type ScoreChange = components['schemas']['ScoreChange'];
export type ScoreLimit = components['schemas']['ScoreLimit'];
export type ScoreRow = components['schemas']['ScoreRow'];
export type ScoreSection = components['schemas']['ScoreSection'];
export type ScoreTable = components['schemas']['ScoreTable'];
export type ScoreUnit = components['schemas']['ScoreUnit'];
export type ScoreValue = components['schemas']['ScoreValue'];
export type Score = components['schemas']['ScoreView'];
export type PlanScores = components['schemas']['Scores'];
export type Session = components['schemas']['Session'];
export type SharedBy = components['schemas']['SharedBy'];
export type SignIn = components['schemas']['SignIn'];
export type Site = components['schemas']['SiteView'];
export type Solve = components['schemas']['Solve'];
export type Span = components['schemas']['SpanView'];
export type Split = components['schemas']['Split'];
export type Splits = components['schemas']['Splits'];
export type Standing = components['schemas']['Standing'];
export type Start = components['schemas']['Start'];
export type Status = components['schemas']['Status'];
export type StoreRequest = components['schemas']['StoreRequest'];
export type StoredParameters = components['schemas']['StoredParameters'];
export type Subject = components['schemas']['Subject'];
export type Suggestion = components['schemas']['Suggestion'];
export type DatasetSummary = components['schemas']['Summary'];
export type TerritoryScores = components['schemas']['TerritoryCard'];
export type TerritoryColumn = components['schemas']['TerritoryColumn'];
export type TerritoryEdit = components['schemas']['TerritoryEdit'];
export type TerritorySize = components['schemas']['TerritorySize'];
export type Territory = components['schemas']['TerritoryView'];
export type TextColumn = components['schemas']['TextColumn'];
export type Token = components['schemas']['Token'];
export type TokenRequest = components['schemas']['TokenRequest'];
export type Topic = components['schemas']['Topic'];
export type TransferAction = components['schemas']['TransferAction'];
export type TransferRequest = components['schemas']['TransferRequest'];
export type TransferStep = components['schemas']['TransferStep'];
export type Transfers = components['schemas']['TransfersView'];
export type UUID = components['schemas']['UUID'];
export type UnitDetail = components['schemas']['UnitDetail'];
export type UnitGraph = components['schemas']['UnitGraph'];
export type UnitMatch = components['schemas']['UnitMatch'];
export type UnitMove = components['schemas']['UnitMove'];
export type UnitShares = components['schemas']['UnitShares'];
export type Value = components['schemas']['Value'];
export type Verdict = components['schemas']['Verdict'];
export type Verification = components['schemas']['Verification'];
export type VersionRef = components['schemas']['VersionRef'];
export type VersionSaved = components['schemas']['VersionSaved'];
export type VersionSummary = components['schemas']['VersionSummary'];
export type Version = components['schemas']['VersionView'];

export type paths = Record<string, never>;
export type webhooks = Record<string, never>;
export interface components {
  schemas: {
    AlternativeRequest: {
      alternative: number;
      message?: string | null;
      parent: number;
      run: number;
    };
    AlternativeSaved: {
      number: number;
    };
    AlternativeSummary: {
      number: number;
      objective: number;
      objectiveLabel: string;
      summary: string;
    };
    AlternativeTerritory: {
      center: number | null;
      color: string;
      key: number;
      members: number[];
      name: string;
    };
    AlternativeView: {
      bridges: components['schemas']['Bridge'][];
      cutEdges: number;
      maxDeviation: number | null;
      meanPolsbyPopper: number | null;
      missesGoals: boolean;
      number: number;
      objective: number;
      objectiveLabel: string;
      run: number;
      summary: string;
      territories: components['schemas']['AlternativeTerritory'][];
    };
    AnalysisRequest: {
      analysis: string;
      parameters?: components['schemas']['Parameters'] | null;
      problem?: string | null;
      revision?: number | null;
      start?: components['schemas']['Start'] | null;
      timeLimit?: number | null;
    };
    AnalysisView: {
      name: string;
      needsPlan: boolean;
      question: string;
    };
    Assessment: {
      sections: components['schemas']['ScoreSection'][];
      territories: string[];
      verdicts: components['schemas']['Verdict'][];
    };
    AttributeValues: {
      name: string;
      values: string[];
    };
    /** @enum {string} */
    Better: 'lower' | 'higher' | 'nearer-zero' | 'neither';
    /** @description West, south, east, north. East exceeds 180 on a map across the 180th meridian. */
    Bounds: [number, number, number, number];
    Bridge: {
      from: number;
      metres: number;
      to: number;
    };
    Candidate: {
      samples: string[];
      value: string;
    };
    CatalogueRequest: {
      name?: string | null;
    };
    CatalogueView: {
      exportFormats: components['schemas']['FormatView'][];
      limits: components['schemas']['LimitsView'];
      palette: string[];
      problems: components['schemas']['ProblemView'][];
      program: string;
      readOptions: components['schemas']['OptionView'][];
      scores: components['schemas']['ScoreView'][];
    };
    Cell: {
      number: number | null;
      text: string;
    };
    Center: {
      max?: number | null;
      min?: number | null;
      name?: string | null;
      vertex: string;
      weight?: number | null;
    };
    CenterSet: {
      author: string;
      centers: components['schemas']['Center'][];
      createdAt: components['schemas']['Instant'];
      id: number;
      name: string;
      notices: components['schemas']['NoticeView'][];
    };
    CenterSetRequest: {
      centers: components['schemas']['Center'][];
      name: string;
    };
    CentersPreview: {
      centers: components['schemas']['Center'][];
      notices: components['schemas']['NoticeView'][];
      roles: components['schemas']['FilledRole'][];
    };
    Change: {
      disabled?: boolean | null;
      password?: string | null;
      role?: components['schemas']['Role'] | null;
    };
    Chart: {
      xColumn: number;
      yColumn: number;
    };
    ClientView: {
      bitsPerSecond: number | null;
      computer: number;
      demand: number;
      fallbacks: number[];
      replica: number | null;
    };
    ColumnRoles: {
      elections: components['schemas']['Election'][];
      incumbents: components['schemas']['Center'][];
      previous?: components['schemas']['VersionRef'] | null;
      regions: string[];
      shares: components['schemas']['GroupShare'][];
    };
    ColumnSummary: {
      /** @enum {string} */
      kind: 'numbers' | 'texts';
      name: string;
    };
    ColumnTotal: {
      brought: number;
      column: string;
      leftOut: number;
      total: number;
    };
    ColumnTotals: {
      column: string;
      totals: components['schemas']['Numbers'];
    };
    ColumnValues: components['schemas']['NumberColumn'] | components['schemas']['TextColumn'];
    Comment: {
      author: string;
      createdAt: components['schemas']['Instant'];
      id: number;
      territory: string | null;
      text: string;
    };
    CommentRequest: {
      territory?: string | null;
      text: string;
    };
    ComputerEdit: {
      id: string;
      lat?: number | null;
      lon?: number | null;
      name?: string | null;
      values?: {
        [key: string]: string;
      } | null;
    };
    CostTable: {
      author: string;
      centers: string[];
      createdAt: components['schemas']['Instant'];
      id: number;
      name: string;
      notices: components['schemas']['NoticeView'][];
      rowCount: number;
    };
    DatasetCreated: {
      id: number;
      notices: components['schemas']['NoticeView'][];
    };
    DatasetRoles: {
      confirmed: components['schemas']['ColumnRoles'];
      suggested: components['schemas']['ColumnRoles'];
    };
    DatasetView: {
      archived: boolean;
      author: string;
      createdAt: components['schemas']['Instant'];
      id: number;
      /** @enum {string} */
      kind: 'map' | 'network';
      latestRevision: number;
      name: string;
      revisions: components['schemas']['RevisionView'][];
      source: string;
      unitCount: number;
    };
    Decision: {
      acknowledged: boolean;
      author: string;
      broken: string[];
      createdAt: components['schemas']['Instant'];
      note: string;
      state: components['schemas']['ReviewState'];
    };
    DecisionRequest: {
      acknowledged?: boolean;
      note?: string | null;
      state: components['schemas']['ReviewState'];
    };
    Destination: string | string[];
    Diff: {
      from: components['schemas']['VersionSummary'];
      matches: components['schemas']['Match'][];
      moved: components['schemas']['Move'][];
      networkChanges: string[];
      peopleMoved: number | null;
      scores: components['schemas']['ScoreChange'][];
      sitesAdded: number[];
      sitesGone: string[];
      sitesRemoved: number[];
      to: components['schemas']['VersionSummary'];
    };
    DiskView: {
      bytes: number;
      computer: number;
      files: number;
      storage: number | null;
    };
    /** @enum {string} */
    Drawing: 'polygons' | 'points';
    Election: {
      name: string;
      of: string;
      partyA: string;
      partyB: string;
    };
    Erasure: {
      author: string;
      createdAt: components['schemas']['Instant'];
      dataset: number;
      name: string;
      plans: number[];
      revisionCount: number;
      versionCount: number;
    };
    ErasureRequest: {
      dataset: number;
      name: string;
    };
    FileCatalogueView: {
      author: string;
      bytes: number;
      createdAt: components['schemas']['Instant'];
      fileCount: number;
      id: number;
      name: string;
      notices: components['schemas']['NoticeView'][];
    };
    FilePage: {
      files: components['schemas']['Placed'][];
      total: number;
    };
    FileTotals: {
      moved: number;
      traffic: number;
    };
    FilledRole: {
      choices: components['schemas']['Candidate'][];
      evidence: string;
      field: string;
      option: string;
      role: string;
      samples: string[];
      source: string;
    };
    Finding: {
      edges: number[];
      kind: string;
      territory: number;
      text: string;
      vertices: number[];
    };
    Form: Record<string, never>;
    FormatView: {
      extension: string;
      label: string;
      name: string;
    };
    GroupShare: {
      name: string;
      of: string;
    };
    ImportView: {
      dataset: number | null;
      files: string[];
      fraction: number | null;
      id: components['schemas']['UUID'];
      name: string;
      options: {
        [key: string]: string;
      };
      preview: components['schemas']['Preview'] | null;
      problem: components['schemas']['ProblemDetails'] | null;
      stage: string;
      /** @enum {string} */
      state: 'reading' | 'ready' | 'failed' | 'storing' | 'stored';
    };
    /** @example 2022-03-10T16:15:50Z */
    Instant: string;
    LimitsView: {
      seeds: number;
      timeLimit: number;
      uploadBytes: number;
    };
    Line: components['schemas']['LonLat'][];
    LinkEdit: {
      capacity?: string | null;
      id: string;
      length?: number | null;
      risk?: string | null;
    };
    LinkLoad: {
      bitsPerSecond: number;
      capacity: number;
      edge: number;
      from: number;
      link: number;
      to: number;
    };
    LinkView: {
      capacity: number | null;
      edge: number;
      from: number;
      id: string;
      length: number | null;
      risk: string;
      to: number;
    };
    LonLat: [number, number];
    MapSource: {
      bounds: components['schemas']['Bounds'];
      geometry: components['schemas']['Drawing'];
      maxZoom: number;
      schematic: boolean;
      tiles: string;
    };
    Match: {
      from: number | null;
      to: number | null;
      unitsGained: number;
      unitsLost: number;
    };
    Measure: {
      label: string;
      name: string;
      quantity: components['schemas']['Quantity'];
      scope: components['schemas']['Scope'];
      values: (number | null)[];
    };
    Move: {
      from: string | null;
      id: string;
      index: number;
      to: string | null;
    };
    NetworkEdit: {
      addComputers?: components['schemas']['ComputerEdit'][] | null;
      addLinks?: components['schemas']['NewLink'][] | null;
      changeComputers?: components['schemas']['ComputerEdit'][] | null;
      changeLinks?: components['schemas']['LinkEdit'][] | null;
      message?: string | null;
      parent: number;
      removeComputers?: string[] | null;
      removeLinks?: string[] | null;
    };
    NetworkView: {
      attributes: components['schemas']['AttributeValues'][];
      lengthUnit: string;
      links: components['schemas']['LinkView'][];
    };
    NewLink: {
      capacity?: string | null;
      from: string;
      id?: string | null;
      length?: number | null;
      risk?: string | null;
      to: string;
    };
    NewPerson: {
      name: string;
      password: string;
      role: components['schemas']['Role'];
    };
    NoticeView: {
      bounds: components['schemas']['Bounds'] | null;
      /** @enum {string} */
      kind: 'assumed' | 'repaired' | 'skipped' | 'unmatched' | 'warning';
      text: string;
      units: number[];
    };
    NumberColumn: {
      /** @constant */
      kind: 'numbers';
      name: string;
      values: (number | null)[];
    };
    Numbers: number[];
    /** @enum {string} */
    OptionKind: 'text' | 'switch' | 'file';
    OptionView: {
      help: string;
      kind: components['schemas']['OptionKind'];
      name: string;
      placeholder: string;
      subject: components['schemas']['Subject'];
    };
    Origin: {
      name: string;
      plan: number;
      version: number;
    };
    /** @enum {string} */
    ParameterKind:
      | 'integer'
      | 'number'
      | 'fraction'
      | 'boolean'
      | 'text'
      | 'choice'
      | 'number-column'
      | 'column'
      | 'per-vertex'
      | 'bandwidth'
      | 'centers'
      | 'vertices'
      | 'territories'
      | 'costs'
      | 'columns'
      | 'plan'
      | 'choices'
      | 'bytes'
      | 'files';
    Parameters: {
      [key: string]: components['schemas']['ParameterValue'];
    };
    ParameterSpec: {
      advanced: boolean;
      byDefault: string;
      choices: string[];
      flags: string[];
      help: string;
      kind: components['schemas']['ParameterKind'];
      label: string;
      name: string;
      required: boolean;
    };
    /** @description Scalars may be sent as typed ("0.5%", "10G"). A stored center set, cost table, catalogue or version may stand for its list. */
    ParameterValue:
      | (string | number | boolean | null)
      | string[]
      | components['schemas']['Center'][]
      | {
          center: string;
          cost: number;
          vertex: string;
        }[]
      | {
          members: string[];
          name: string;
        }[]
      | {
          current?: string[];
          id: string;
          maxCopies?: number;
          minCopies?: number;
          pinned?: string[];
          reads?: {
            [key: string]: number;
          };
          size: number | string;
        }[]
      | components['schemas']['VersionRef']
      | {
          centerSet: number;
        }
      | {
          costTable: number;
        }
      | {
          fileCatalogue: number;
        };
    PasswordChange: {
      current: string;
      password: string;
    };
    /** @enum {string} */
    Permission: 'public' | 'read' | 'edit' | 'analyze' | 'comment' | 'decide' | 'own-account' | 'manage';
    Person: {
      createdAt: components['schemas']['Instant'];
      disabled: boolean;
      id: number;
      local: boolean;
      name: string;
      role: components['schemas']['Role'];
    };
    Placed: {
      file: string;
      hosts: number[];
      size: number;
    };
    PlanPreview: {
      notices: components['schemas']['NoticeView'][];
      roles: components['schemas']['FilledRole'][];
      territories: components['schemas']['TerritorySize'][];
      unassignedCount: number;
    };
    PlanRequest: {
      dataset: number;
      name: string;
      origin?: components['schemas']['VersionRef'] | null;
    };
    PlanTransferRequest: {
      by?: components['schemas']['SharedBy'] | null;
      key?: string | null;
      message?: string | null;
      parent: number;
      source: components['schemas']['VersionRef'];
    };
    PlanView: {
      approved: components['schemas']['VersionSummary'] | null;
      archived: boolean;
      author: string;
      createdAt: components['schemas']['Instant'];
      dataset: number;
      id: number;
      latest: components['schemas']['VersionSummary'] | null;
      name: string;
      origin: components['schemas']['Origin'] | null;
    };
    Point: {
      best: number | null;
      bound: number | null;
      phase: string;
      seconds: number;
    };
    Population: {
      column: string;
      total: number;
    };
    Preview: {
      columns: components['schemas']['ColumnSummary'][];
      edgeCount: number;
      fields: string[];
      /** @enum {string} */
      kind: 'map' | 'network';
      map: components['schemas']['MapSource'];
      notices: components['schemas']['NoticeView'][];
      options: {
        [key: string]: string;
      };
      population: components['schemas']['Population'] | null;
      roles: components['schemas']['FilledRole'][];
      sample: components['schemas']['UnitDetail'][];
      unitCount: number;
    };
    ProblemDetails: {
      detail: string;
      latest?: number;
      question?: components['schemas']['Question'];
      status: number;
      title: string;
      type: string;
    };
    ProblemView: {
      analyses: components['schemas']['AnalysisView'][];
      kinds: ('map' | 'network')[];
      name: string;
      parameters: components['schemas']['ParameterSpec'][];
      question: string;
      rules: string[];
      search: number;
      summary: string;
      territoryNoun: string;
      title: string;
      usesStart: boolean;
    };
    ProposalRequest: {
      acknowledged?: boolean;
      note?: string | null;
    };
    /** @enum {string} */
    Quantity: 'number' | 'bandwidth';
    Question: {
      candidates: components['schemas']['Candidate'][];
      choices: string[];
      option: string;
    };
    Relabel: {
      archived?: boolean | null;
      name?: string | null;
    };
    Report: {
      chart: components['schemas']['Chart'] | null;
      columns: string[];
      rows: components['schemas']['Row'][];
      summary: string;
    };
    RescoreRequest: {
      message?: string | null;
      parent: number;
      revision: number;
    };
    RestoreRequest: {
      message?: string | null;
      parent: number;
      version: number;
    };
    Review: {
      comments: components['schemas']['Comment'][];
      decisions: components['schemas']['Decision'][];
      state: components['schemas']['ReviewState'];
    };
    /** @enum {string} */
    ReviewState: 'draft' | 'proposed' | 'approved' | 'rejected';
    RevisionRequest: {
      addNeighbors?: string[][] | null;
      message?: string | null;
      parent: number;
      population?: string | null;
      removeNeighbors?: string[][] | null;
    };
    RevisionSource: {
      columns: string[];
      dataset: number;
      hash: string;
      name: string;
      revision: number;
      totals: components['schemas']['ColumnTotal'][];
    };
    RevisionView: {
      author: string;
      changes: string[];
      columns: components['schemas']['ColumnSummary'][];
      countyColumn: string | null;
      createdAt: components['schemas']['Instant'];
      edgeCount: number;
      map: components['schemas']['MapSource'];
      message: string;
      notices: components['schemas']['NoticeView'][];
      number: number;
      population: components['schemas']['Population'] | null;
      roles?: components['schemas']['FilledRole'][];
      source: components['schemas']['RevisionSource'] | null;
    };
    /** @enum {string} */
    Role: 'viewer' | 'planner' | 'reviewer' | 'admin';
    Row: {
      cells: components['schemas']['Cell'][];
      edges: number[];
      vertices: number[];
    };
    RulesRequest: {
      limits?: components['schemas']['ScoreLimit'][] | null;
      message?: string | null;
      parameters?: components['schemas']['Parameters'] | null;
      parent: number;
      problem?: string | null;
    };
    RulesSaved: {
      number: number;
    };
    RunLimits: {
      onScores: string[];
      sentences: string[];
    };
    RunRequest: {
      message?: string | null;
      parameters?: components['schemas']['Parameters'] | null;
      problem: string;
      revision?: number | null;
      seed?: number | null;
      seeds?: number | null;
      start?: components['schemas']['Start'] | null;
      steps?: number | null;
      timeLimit?: number | null;
    };
    RunView: {
      alternatives: components['schemas']['AlternativeSummary'][];
      author: string;
      cancelledBy: string | null;
      cancelRequested: boolean;
      createdAt: components['schemas']['Instant'];
      endedAt: components['schemas']['Instant'] | null;
      findings: components['schemas']['Finding'][];
      id: number;
      limits: components['schemas']['ScoreLimit'][];
      parameters: components['schemas']['StoredParameters'];
      plan: number;
      problem: string;
      progress: components['schemas']['Point'][];
      reason: string | null;
      reproduced: boolean | null;
      revision: number;
      search: number;
      searchChanged: boolean;
      seed: number;
      seeds: number;
      seedsDone: number;
      startedAt: components['schemas']['Instant'] | null;
      /** @enum {string} */
      state: 'queued' | 'running' | 'done' | 'failed' | 'cancelled';
      status: components['schemas']['Status'] | null;
      steps: number | null;
      suggestions: components['schemas']['Suggestion'][];
      timeLimit: number | null;
      version: number | null;
    };
    SaveRequest: {
      lock?: string[] | null;
      message?: string | null;
      moves?: {
        [key: string]: components['schemas']['Destination'] | null;
      } | null;
      parent: number;
      revision?: number | null;
      territories?: components['schemas']['TerritoryEdit'][] | null;
      unlock?: string[] | null;
    };
    /** @enum {string} */
    Scope: 'vertex' | 'territory';
    ScoreCell: {
      remark: string;
      text: string;
      value: number | null;
    };
    ScoreChange: {
      change: number | null;
      from: number | null;
      name: string;
      to: number | null;
    };
    ScoreLimit: {
      max?: number | null;
      min?: number | null;
      of?: string | null;
      score: string;
    };
    ScoreRow: {
      cells: components['schemas']['ScoreCell'][];
      key: string;
      label: string;
      of: string | null;
      section: string;
    };
    Scores: {
      brokenCount: number;
      cutEdges: number;
      idealPopulation: number | null;
      inertia: number | null;
      maxDeviation: number | null;
      meanConvexHull: number | null;
      meanPolsbyPopper: number | null;
      meanReock: number | null;
      splitGroups: number | null;
      spread: number | null;
      territoryCount: number;
      unassignedCount: number;
    };
    ScoreSection: {
      columns: components['schemas']['TerritoryColumn'][];
      failure: string;
      notes: string[];
      of: string | null;
      scores: components['schemas']['ScoreValue'][];
      title: string;
      topic: components['schemas']['Topic'];
    };
    ScoreTable: {
      plans: string[];
      rows: components['schemas']['ScoreRow'][];
    };
    /** @enum {string} */
    ScoreUnit:
      | 'count'
      | 'people'
      | 'signed-people'
      | 'percent'
      | 'signed-percent'
      | 'expected-count'
      | 'ratio'
      | 'signed-ratio'
      | 'signed-degrees';
    ScoreValue: {
      detail: components['schemas']['Report'] | null;
      key: string;
      label: string;
      of: string | null;
      remark: string;
      text: string;
      value: number | null;
    };
    ScoreView: {
      better: components['schemas']['Better'];
      key: string;
      label: string;
      sentence: string;
      topic: components['schemas']['Topic'];
      unit: components['schemas']['ScoreUnit'];
    };
    Session: {
      may: components['schemas']['Permission'][];
      passwords: boolean;
      person: components['schemas']['Person'] | null;
      provider: boolean;
    };
    /** @enum {string} */
    SharedBy: 'population' | 'area';
    SignIn: {
      name: string;
      password: string;
    };
    SiteView: {
      at: components['schemas']['LonLat'];
      edge: number | null;
      offset: number | null;
      vertex: number | null;
    };
    Solve: {
      bound: number | null;
      gap: number | null;
      method: string;
      objective: number;
      objectiveLabel: string;
      program: string;
      run: number;
      search: number;
      searchChanged: boolean;
      seconds: number;
      seed: number;
      status: components['schemas']['Status'];
      steps: number;
    };
    SpanView: {
      edge: number;
      end: number;
      line: components['schemas']['Line'];
      piece: number;
      start: number;
    };
    Split: {
      name: string;
      territories: string[];
    };
    Splits: {
      column: string | null;
      groups: components['schemas']['Split'][];
    };
    /** @enum {string} */
    Standing: 'kept' | 'broken' | 'unknown' | 'unset';
    Start: {
      lock?: string[] | null;
      moves?: {
        [key: string]: components['schemas']['Destination'] | null;
      } | null;
      territories?: components['schemas']['TerritoryEdit'][] | null;
      unlock?: string[] | null;
      version: number;
    };
    /** @enum {string} */
    Status: 'optimal' | 'feasible' | 'infeasible' | 'unknown';
    StoredParameters: components['schemas']['Parameters'];
    StoreRequest: {
      name?: string | null;
    };
    /** @enum {string} */
    Subject: 'dataset' | 'plan' | 'centers' | 'costs' | 'any';
    Suggestion: {
      parameter: string;
      text: string;
      value: string;
    };
    Summary: {
      archived: boolean;
      author: string;
      createdAt: components['schemas']['Instant'];
      id: number;
      /** @enum {string} */
      kind: 'map' | 'network';
      latestRevision: number;
      name: string;
      source: string;
      unitCount: number;
    };
    TerritoryCard: {
      area: number | null;
      convexHull: number | null;
      cutEdges: number;
      deviation: number | null;
      inertia: number | null;
      memberCount: number;
      perimeter: number | null;
      pieces: number;
      polsbyPopper: number | null;
      population: number | null;
      reock: number | null;
    };
    TerritoryColumn: {
      label: string;
      score: string;
      texts: string[];
      values: (number | null)[];
    };
    TerritoryEdit: {
      center?: string | null;
      color?: string | null;
      locked?: boolean | null;
      name: string;
      remove?: boolean;
      rename?: string | null;
    };
    TerritorySize: {
      memberCount: number;
      name: string;
    };
    TerritoryView: {
      center: number | null;
      color: string;
      key: number;
      locked: boolean;
      members: number[];
      name: string;
      scores: components['schemas']['TerritoryCard'];
    };
    TextColumn: {
      /** @constant */
      kind: 'texts';
      name: string;
      values: string[];
    };
    Token: {
      createdAt: components['schemas']['Instant'];
      expiresAt: components['schemas']['Instant'] | null;
      id: number;
      name: string;
      secret: string | null;
      usedAt: components['schemas']['Instant'] | null;
    };
    TokenRequest: {
      days?: number | null;
      name: string;
    };
    /** @enum {string} */
    Topic: 'population' | 'shape' | 'region' | 'group' | 'election' | 'retention' | 'incumbents';
    /** @enum {string} */
    TransferAction: 'copy' | 'delete';
    TransferRequest: {
      by?: components['schemas']['SharedBy'] | null;
      counts?: string[] | null;
      key?: string | null;
      labels?: string[] | null;
      message?: string | null;
      parent: number;
      prefix?: string | null;
      revision?: number | null;
      source: number;
      whole?: boolean;
      zeroes?: boolean;
    };
    TransferStep: {
      action: components['schemas']['TransferAction'];
      bytes: number | null;
      file: string;
      source: number | null;
      target: number;
    };
    TransfersView: {
      copyCount: number;
      deletionCount: number;
      needsFileName: boolean;
      steps: components['schemas']['TransferStep'][];
      summary: string;
      warnings: string[];
    };
    UnitDetail: {
      bounds: components['schemas']['Bounds'];
      id: string;
      index: number;
      links: components['schemas']['LinkView'][];
      name: string;
      neighbors: number[];
      values: components['schemas']['Value'][];
    };
    UnitGraph: {
      added: number[];
      capacities: (number | null)[] | null;
      from: number[];
      ids: string[];
      lat: components['schemas']['Numbers'];
      lon: components['schemas']['Numbers'];
      names: string[] | null;
      populations: (number | null)[] | null;
      to: number[];
    };
    UnitMatch: {
      bounds: components['schemas']['Bounds'];
      id: string;
      index: number;
      name: string;
    };
    UnitMove: {
      from: string | null;
      to: string | null;
      version: components['schemas']['VersionSummary'];
    };
    UnitShares: {
      values: (number | null)[];
    };
    UUID: string;
    Value: {
      column: string;
      text: string;
    };
    Verdict: {
      faults: components['schemas']['Finding'][];
      rule: string;
      standing: components['schemas']['Standing'];
      summary: string;
      text: string;
    };
    Verification: {
      faults: string[];
      revisions: number;
      versions: number;
    };
    VersionRef: {
      plan: number;
      version: number;
    };
    VersionSaved: {
      notices: components['schemas']['NoticeView'][];
      number: number;
    };
    VersionSummary: {
      author: string;
      commentCount: number;
      createdAt: components['schemas']['Instant'];
      hash: string;
      /** @enum {string} */
      kind: 'solved' | 'edited' | 'imported' | 'restored' | 'branched' | 'rescored' | 'ruled' | 'alternative';
      message: string;
      number: number;
      plan: number;
      problem: string | null;
      review: components['schemas']['ReviewState'];
      revision: number;
      scores: components['schemas']['Scores'];
      solve: components['schemas']['Solve'] | null;
      source: components['schemas']['VersionRef'] | null;
    };
    VersionView: {
      author: string;
      bridges: components['schemas']['Bridge'][];
      commentCount: number;
      createdAt: components['schemas']['Instant'];
      dataset: number;
      fileTotals: components['schemas']['FileTotals'] | null;
      findings: components['schemas']['Finding'][];
      hash: string;
      /** @enum {string} */
      kind: 'solved' | 'edited' | 'imported' | 'restored' | 'branched' | 'rescored' | 'ruled' | 'alternative';
      limits: components['schemas']['ScoreLimit'][];
      linkLoads: components['schemas']['LinkLoad'][];
      lockedUnits: number[];
      measures: components['schemas']['Measure'][];
      message: string;
      number: number;
      parameters: components['schemas']['StoredParameters'] | null;
      parentHash: string | null;
      placesFiles: boolean;
      plan: number;
      population: string | null;
      problem: string | null;
      review: components['schemas']['ReviewState'];
      revision: number;
      scores: components['schemas']['Scores'];
      sites: components['schemas']['SiteView'][];
      solve: components['schemas']['Solve'] | null;
      source: components['schemas']['VersionRef'] | null;
      spans: components['schemas']['SpanView'][];
      suggestions: components['schemas']['Suggestion'][];
      territories: components['schemas']['TerritoryView'][];
    };
  };
  responses: never;
  parameters: never;
  requestBodies: never;
  headers: never;
  pathItems: never;
}
export type $defs = Record<string, never>;
export type operations = Record<string, never>;

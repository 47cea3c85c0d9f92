import { form, get, getFile, post, request, type FormFields } from './http';
import { search, transferEnds, versionList, versionPath } from './queries';
import type * as Api from './types';

const importPath = (id: string) => `/imports/${encodeURIComponent(id)}`;

/** All that the page asks the server to do. */
export const commands = {
  startImport: (fields: FormFields, signal: AbortSignal) =>
    request<Api.Import>('POST', '/imports', form(fields), signal),
  changeImport: (id: string, options: FormFields) => post<Api.Import>(`${importPath(id)}/options`, form(options)),
  storeImport: (id: string, name: string) => post<Api.Import>(`${importPath(id)}/store`, { name }),
  cancelImport: (id: string) => request<null>('DELETE', importPath(id)),

  relabelDataset: (id: number, change: Api.Relabel) => request<Api.Dataset>('PATCH', `/datasets/${id}`, change),
  eraseDataset: (erasure: Api.ErasureRequest) => post<Api.Erasure>('/erasures', erasure),
  revise: (dataset: number, change: Api.RevisionRequest) =>
    post<Api.Revision>(`/datasets/${dataset}/revisions`, change),
  join: (dataset: number, fields: FormFields, preview: boolean) =>
    post<Api.Revision>(`/datasets/${dataset}/revisions/join?preview=${String(preview)}`, form(fields)),
  editNetwork: (dataset: number, edit: Api.NetworkEdit) =>
    post<Api.Revision>(`/datasets/${dataset}/revisions/network`, edit),
  replaceNetwork: (dataset: number, fields: FormFields, preview: boolean) =>
    post<Api.Revision>(`/datasets/${dataset}/revisions/file?preview=${String(preview)}`, form(fields)),
  transferColumns: (dataset: number, transfer: Api.TransferRequest, preview: boolean) =>
    post<Api.Revision>(`/datasets/${dataset}/revisions/transfer?preview=${String(preview)}`, transfer),
  confirmRoles: (dataset: number, roles: Api.ColumnRoles) =>
    post<Api.DatasetRoles>(`/datasets/${dataset}/roles`, roles),
  previewHomes: (dataset: number, fields: FormFields) =>
    post<Api.CentersPreview>(`/datasets/${dataset}/previews/centers?homes=true`, form(fields)),
  storeCenters: (dataset: number, name: string, centers: Api.Center[]) =>
    post<Api.CenterSet>(`/datasets/${dataset}/center-sets`, { name, centers }),
  previewCenters: (dataset: number, fields: FormFields) =>
    post<Api.CentersPreview>(`/datasets/${dataset}/previews/centers`, form(fields)),
  uploadCenters: (dataset: number, fields: FormFields) =>
    post<Api.CenterSet>(`/datasets/${dataset}/center-sets/file`, form(fields)),
  uploadCosts: (dataset: number, file: File[]) =>
    post<Api.CostTable>(`/datasets/${dataset}/cost-tables`, form({ file, name: file[0]?.name ?? '' })),
  uploadCatalogue: (dataset: number, fields: FormFields) =>
    post<Api.FileCatalogue>(`/datasets/${dataset}/file-catalogues`, form(fields)),
  catalogueOf: (ref: Api.VersionRef) => post<Api.FileCatalogue>(`${versionPath(ref)}/file-catalogue`),

  createPlan: (plan: Api.PlanRequest) => post<Api.Plan>('/plans', plan),
  relabelPlan: (id: number, change: Api.Relabel) => request<Api.Plan>('PATCH', `/plans/${id}`, change),
  save: (plan: number, save: Api.SaveRequest) => post<Api.VersionSaved>(`/plans/${plan}/versions`, save),
  restore: (plan: number, parent: number, version: number, message: string) =>
    post<Api.VersionSaved>(`/plans/${plan}/versions/restore`, { parent, version, message }),
  rescore: (plan: number, parent: number, revision: number) =>
    post<Api.VersionSaved>(`/plans/${plan}/versions/rescore`, { parent, revision }),
  previewPlan: (dataset: number, revision: number | undefined, fields: FormFields) =>
    post<Api.PlanPreview>(`/datasets/${dataset}/previews/plan${revision ? `?revision=${revision}` : ''}`, form(fields)),
  importAssignment: (plan: number, fields: FormFields) =>
    post<Api.VersionSaved>(`/plans/${plan}/versions/import`, form(fields)),
  transferPlan: (plan: number, transfer: Api.PlanTransferRequest, preview: boolean) =>
    post<Api.VersionSaved>(`/plans/${plan}/versions/transfer?preview=${String(preview)}`, transfer),
  setRules: (plan: number, rules: Api.RulesRequest) => post<Api.RulesSaved>(`/plans/${plan}/versions/rules`, rules),
  exportScores: (versions: Api.VersionRef[], format: string) =>
    getFile(`/scores/export?versions=${versionList(versions)}&format=${format}`),
  export: (ref: Api.VersionRef, format: string) => getFile(`${versionPath(ref)}/export?format=${format}`),
  exportPlacement: (ref: Api.VersionRef, format: string) => getFile(`${versionPath(ref)}/placement?format=${format}`),
  exportTransfers: (
    from: Api.VersionRef | null,
    to: Api.VersionRef,
    options: Record<'format' | 'fileName' | 'fileSize', string>,
  ) => getFile(`/plans/${to.plan}/transfers/export?${search({ ...transferEnds(from, to), ...options })}`),
  verify: (plan: number) => get<Api.Verification>(`/verification?plan=${plan}`),

  propose: (ref: Api.VersionRef, proposal: Api.ProposalRequest) =>
    post<Api.Review>(`${versionPath(ref)}/proposal`, proposal),
  withdraw: (ref: Api.VersionRef) => request<Api.Review>('DELETE', `${versionPath(ref)}/proposal`),
  decide: (ref: Api.VersionRef, decision: Api.DecisionRequest) =>
    post<Api.Review>(`${versionPath(ref)}/decision`, decision),
  comment: (ref: Api.VersionRef, text: string, territory?: string) =>
    post<Api.Review>(`${versionPath(ref)}/comments`, { text, territory }),

  startRun: (plan: number, run: Api.RunRequest) => post<Api.Run>(`/plans/${plan}/runs`, run),
  rerun: (ref: Api.VersionRef) => post<Api.Run>(`${versionPath(ref)}/rerun`),
  takeAlternative: (plan: number, choice: Api.AlternativeRequest) =>
    post<Api.AlternativeSaved>(`/plans/${plan}/versions/alternative`, choice),
  cancelRun: (id: number) => post<Api.Run>(`/runs/${id}/cancel`),
  analyze: (plan: number, analysis: Api.AnalysisRequest) => post<Api.Report>(`/plans/${plan}/analyses`, analysis),
};

# The schemas that no Java type shows. The rest of the description is made from the resources and their records.
openapi: 3.1.0
components:
  schemas:
    LonLat:
      type: array
      prefixItems: [{ type: number }, { type: number }]
    Line:
      type: array
      items: { $ref: "#/components/schemas/LonLat" }
    Bounds:
      description: West, south, east, north. East exceeds 180 on a map across the 180th meridian.
      type: array
      prefixItems: [{ type: number }, { type: number }, { type: number }, { type: number }]
    Numbers:
      type: array
      items: { type: number }
    NumberColumn:
      type: object
      required: [name, kind, values]
      properties:
        name: { type: string }
        kind: { const: numbers }
        values: { type: array, items: { type: [number, "null"] } }
    TextColumn:
      type: object
      required: [name, kind, values]
      properties:
        name: { type: string }
        kind: { const: texts }
        values: { type: array, items: { type: string } }
    ParameterValue:
      description: Scalars may be sent as typed ("0.5%", "10G"). A stored center set, cost table, catalogue or version may stand for its list.
      anyOf:
        - type: [string, number, boolean, "null"]
        - { type: array, items: { type: string } }
        - { type: array, items: { $ref: "#/components/schemas/Center" } }
        - type: array
          items:
            type: object
            required: [vertex, center, cost]
            properties: { vertex: { type: string }, center: { type: string }, cost: { type: number } }
        - type: array
          items:
            type: object
            required: [name, members]
            properties: { name: { type: string }, members: { type: array, items: { type: string } } }
        - type: array
          items:
            type: object
            required: [id, size]
            properties:
              id: { type: string }
              size: { type: [number, string] }
              reads: { type: object, additionalProperties: { type: number } }
              current: { type: array, items: { type: string } }
              pinned: { type: array, items: { type: string } }
              minCopies: { type: integer }
              maxCopies: { type: integer }
        - { $ref: "#/components/schemas/VersionRef" }
        - { type: object, required: [centerSet], properties: { centerSet: { type: integer } } }
        - { type: object, required: [costTable], properties: { costTable: { type: integer } } }
        - { type: object, required: [fileCatalogue], properties: { fileCatalogue: { type: integer } } }

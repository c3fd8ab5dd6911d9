extends: [recommended-strict]
plugins: [./lint-plugin.js]
telemetry: "off"

rules:
  # The licence is the repository's.
  info-license: "off"
  info-license-strict: "off"
  # Failures are listed in x-error-codes, and the generator spells them out by status.
  operation-4xx-response: "off"
  # A schema that no operation refers to, such as AccessTokenClaims, is a published type.
  no-unused-components: "off"
  # An operation that sends the browser elsewhere succeeds with a redirect.
  operation-2xx-response: "off"

  operation-operationId: error
  operation-summary: error
  operation-description: error
  operation-tag-defined: error
  no-invalid-media-type-examples: error
  no-invalid-parameter-examples: error
  no-invalid-schema-examples: error

  tessera/request-body: error
  tessera/request-bounds: error
  tessera/open-enum: error

  rule/verb-first-operation-id:
    subject: { type: Operation, property: operationId }
    where:
      - subject: { type: Paths }
        assertions: { defined: true }
    message: An operationId is camelCase and starts with a verb. If yours is missing, add it in openapi/redocly.yaml.
    assertions:
      pattern:
        "/^(accept|add|authorize|begin|bind|cancel|change|check|complete|confirm|create|delete|disable|enable|end|\
        exchange|export|finish|get|import|link|list|login|logout|preview|reauthenticate|refresh|regenerate|register|\
        remove|rename|renew|replace|request|resend|reset|retry|revoke|rotate|search|secure|send|set|sign|start|test|undo|unlink|unlock|\
        update|validate|verify)([A-Z][a-z0-9]+)*$/"

  rule/success-response:
    subject: { type: Responses }
    message: An operation declares how it succeeds.
    assertions:
      requireAny: ["2XX", "200", "201", "202", "204", "302", "303", "307"]

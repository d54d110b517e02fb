models:
  - name: published_comparison
    description: >
      Each figure of the five papers beside Fishway's. One row for each `source` and `item`.
    config:
      meta:
        key: [source, item]
    columns:
      - {name: source, description: The paper.}
      - {name: item, description: "Where it is printed, and what it is."}
      - {name: location, description: "The table, appendix or section."}
      - {name: published, description: The paper's figure.}
      - {name: computed, description: Fishway's.}
      - {name: tolerance, description: The difference allowed.}
      - {name: verdict, description: "`agrees`, `differs`, `inputs_not_published` or `inputs_changed`."}
      - {name: note, description: Why it does not agree.}

  - name: corrections
    description: >
      Every printed input that Fishway corrects. One row for each `seed`, `row_key` and `field`.
    config:
      meta:
        key: [seed, row_key, field]
    columns:
      - {name: seed, description: The file that holds the printed value.}
      - {name: row_key, description: Its row.}
      - {name: field, description: Its column.}
      - {name: printed, description: "The value as printed, or as scanned."}
      - {name: corrected, description: The value used. Null if it is unknown.}
      - {name: reason, description: Why.}

  - name: input_files
    description: >
      The user's files that built this warehouse. One row for each `file` and `input_table`.
    config:
      meta:
        key: [file, input_table]
    columns:
      - {name: file, description: '{{ doc("file") }}'}
      - {name: input_table, description: '{{ doc("input_table") }}'}
      - {name: row_count, description: Rows read.}
      - {name: sha256, description: The file's SHA-256 digest.}

  - name: input_accounts
    description: >
      What became of every row of the user's files. One row for each `input_table`, `file`, `fate`
      and `reason`.
    config:
      meta:
        key: [input_table, file, fate, reason]
        conditions:
          - "fate in ('used', 'overridden', 'excluded', 'unused')"
    columns:
      - {name: input_table, description: '{{ doc("input_table") }}'}
      - {name: file, description: '{{ doc("file") }}'}
      - {name: fate, description: "`used`; `overridden` by another row or source; `excluded` by the user; or `unused`, with a warning or a note."}
      - {name: reason, description: "Why, and for unused rows what to do."}
      - {name: row_count, description: How many rows.}
      - {name: first_row, description: "The first of them, numbered as a spreadsheet would."}
      - {name: first_sheet, description: "Its sheet, in a workbook of several."}

  - name: settings
    description: >
      The settings that built this warehouse. One row for each `setting`.
    config:
      meta:
        key: [setting]
    columns:
      - {name: setting_group, description: What it is for.}
      - {name: setting, description: Its name.}
      - {name: value, description: The value used.}
      - {name: default_value, description: Its default.}
      - {name: is_changed, description: Whether they differ.}
      - {name: description, description: What it means.}

  - name: data_warnings
    description: >
      What to know before trusting a number. One row for each `topic`, `subject` and `warning`.
    config:
      meta:
        key: [topic, subject, warning]
        conditions:
          - "severity in ('problem', 'caution', 'note')"
    columns:
      - {name: topic, description: The kind of warning.}
      - {name: subject, description: "The file, stream, stock, unit or curve."}
      - {name: warning, description: "What is the matter, and what to do about it."}
      - {name: code, description: "What kind it is, as listed in the manual's page of warnings. Filter on this, and not on the words."}
      - {name: severity, description: "A `problem` is in the input and can be put right. A `caution` weakens a result. A `note` needs no action."}

  - name: agency_records
    description: >
      What became of every NuSEDS and RMIS record. One row for each `file`, `input_table` and
      `outcome`.
    config:
      meta:
        key: [file, input_table, outcome]
    columns:
      - {name: file, description: '{{ doc("file") }}'}
      - {name: input_table, description: '{{ doc("input_table") }}'}
      - {name: outcome, description: "How the records were used, or why they were not."}
      - {name: records, description: How many.}

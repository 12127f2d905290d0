Feature: What a cell means
  In a table of examples, and for an input on the command line, write values as you would on paper.

  Rule: Amounts may have signs, currencies and thousands

    Scenario Outline: The amount <cell>
      When a cell says `<cell>`
      Then the result is <number>

      Examples:
        | cell    | number |
        | -€5     | -5     |
        | €-5     | -5     |
        | +5      | 5      |
        | 12.50 € | 12.5   |
        | 1,200   | 1200   |
        | 1.200   | 1.2    |
        | 19%     | 0.19   |

    Scenario Outline: With a decimal comma, <cell>
      When a cell with a decimal comma says `<cell>`
      Then the result is shown as "<shown>"

      Examples:
        | cell     | shown    |
        | 1.200    | 1200     |
        | 1,200    | 1.2      |
        | {1,5; 2} | {1,5; 2} |

  Rule: What only looks like a number is text

    Scenario Outline: <what>
      When a cell says `<cell>`
      Then the result is "<text>"

      Examples:
        | what               | cell  | text  |
        | A postcode         | 01067 | 01067 |
        | A number in quotes | "42"  | 42    |
        | In single quotes   | '42'  | 42    |
        | A version          | 1.2.3 | 1.2.3 |
        | Two signs          | -€-5  | -€-5  |
        | A score            | 3/0   | 3/0   |

  Rule: A cell may hold a list, a record, a yes or no, or nothing

    Scenario Outline: The cell <cell>
      When a cell says `<cell>`
      Then the result is shown as "<shown>"

      Examples:
        | cell         | shown        |
        | {1, 2, 5%}   | {1, 2, 0.05} |
        | [{"qty": 2}] | {{qty: 2}}   |
        | TRUE         | true         |
        | null         |              |

    Scenario Outline: The cell <cell> is refused
      When a cell says `<cell>`
      Then I am told "<why>"

      Examples:
        | cell    | why                         |
        | {1,200} | can be read in two ways     |
        | [1, 2   | looks like JSON, but is not |

Feature: Business operations
  Rules have a spreadsheet's operations for money, dates and text. As there, money paid out is negative.

  Background:
    Given a calculator
    And the calculator has the business operations

  Rule: Each explains itself

    Scenario: Descriptions and examples
      Then every operation has a description, and an example that works

  Rule: Amounts are rounded the way that a price list says

    Scenario Outline: Rounding: <what>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | what                    | formula              | answer |
        | Every started hour      | roundup(2.1)         | 3      |
        | Down to the hundred     | rounddown(1299, -2)  | 1200   |
        | Cash, to five cents     | mround(1.325, 0.05)  | 1.35   |
        | A refund, to five cents | mround(-1.32, -0.05) | -1.3   |
        | Nothing to round        | mround(0, 0.05)      | 0      |
        | A step of nothing       | mround(7, 0)         | 0      |
        | A fee of at least 2     | clamp(0.4, 2, 10)    | 2      |
        | A fee that is always 2  | clamp(7, 2, 2)       | 2      |

  Rule: Any one term of a loan follows from the others

    Scenario Outline: A loan: <what>
      When I enter "round(<formula>, 4)"
      Then the result is <answer>

      Examples: Paid at the end of each period
        | what                         | formula                    | answer    |
        | The monthly payment          | pmt(4.5%/12, 300, -250000) | 1389.5812 |
        | The same with no interest    | pmt(0, 4, 1000, 200)       | -300      |
        | The interest in month two    | ipmt(1%, 2, 12, 1200)      | -11.0538  |
        | What a year's saving becomes | fv(1%, 12, -1000)          | 12682.503 |
        | Half a year at 21% a year    | fv(21%, 0.5, 0, -100)      | 110       |
        | When all is lost             | fv(-100%, 0.5, 0, -100)    | 0         |
        | What payments are worth now  | pv(10%, 2, -121)           | 210       |
        | How long it takes            | nper(1%, -100, 1000)       | 10.5886   |
        | How long with no interest    | nper(0, -100, 1000, 200)   | 12        |
        | The rate behind an offer     | rate(48, -200, 8000)       | 0.0077    |

      Examples: Paid in advance
        | what                       | formula                     | answer |
        | The payment in advance     | pmt(100%, 2, 300, 0, 1)     | -200   |
        | No interest in the first   | ipmt(100%, 1, 2, 300, 0, 1) | 0      |
        | The interest in the second | ipmt(100%, 2, 2, 300, 0, 1) | -100   |
        | The same at a tenth        | ipmt(10%, 2, 2, 210, 0, 1)  | -10    |
        | The periods in advance     | nper(100%, -200, 300, 0, 1) | 2      |
        | The rate in advance        | rate(2, -200, 300, 0, 1)    | 1      |

  Rule: A return, or the solution of an equation, is right in every digit

    Scenario Outline: Solving: <what>
      When I enter "<formula>"
      Then the result is <answer>

      Examples:
        | what                          | formula                               | answer                 |
        | The return on an investment   | irr({-100, 60, 60})                   | 0.13066238629180748526 |
        | Losing nearly everything      | irr({-100, 1})                        | -99%                   |
        | Of two returns, the nearer    | irr({-100, 230, -132}, 30%)           | 20%                    |
        | Where a formula is zero       | solve(x^2 - 2, 0, 2)                  | 1.4142135623730950488  |
        | The first of two such places  | solve(x^2 - 2, 2, -2)                 | -1.4142135623730950488 |
        | Two close to the far end      | solve((x - 62.5) * (x - 63.5), 0, 64) | 62.5                   |
        | A gap at the other end        | solve(sqrt(5 - x) - 1, 0, 9)          | 4                      |
        | A range with a gap at one end | solve(ln(x) - 1, 0, 9)                | 2.7182818284590452354  |

  Rule: Dates follow the calendar

    Scenario Outline: Dates: <what>
      When I enter '<formula>'
      Then the result is shown as "<shown>"

      Examples:
        | what                                               | formula                                                                                           | shown      |
        | A month after 31 January                           | edate("2024-01-31", 1)                                                                            | 2024-02-29 |
        | The end of last month                              | eomonth("2026-12-19", -1)                                                                         | 2026-11-30 |
        | Working days over Christmas                        | networkdays("2026-12-21", "2026-12-31", "2026-12-25")                                             | 8          |
        | A single day                                       | networkdays("2026-12-21", "2026-12-21")                                                           | 1          |
        | The first month there is                           | edate("0001-02-01", -1)                                                                           | 0001-01-01 |
        | The last month there is                            | edate("9999-11-01", 1)                                                                            | 9999-12-01 |
        | Counted backwards                                  | networkdays("2026-12-27", "2026-12-19")                                                           | -5         |
        | Holidays on the first day, a Saturday and the last | networkdays("2026-12-21", "2026-12-31", {"2026-12-21", "2026-12-26", "2026-12-31", "2027-01-01"}) | 7          |

    Scenario Outline: An age in the unit <unit>
      When I enter 'datedif("2000-05-20", "2026-12-19", "<unit>")'
      Then the result is <count>

      Examples:
        | unit | count |
        | Y    | 26    |
        | M    | 318   |
        | D    | 9709  |
        | YM   | 6     |
        | YD   | 213   |
        | MD   | 29    |

    Scenario Outline: Months and days from <from> to <to>
      Then 'datedif("<from>", "<to>", "M")' now gives "<months>"
      And 'datedif("<from>", "<to>", "MD")' now gives "<days>"

      Examples:
        | from       | to         | months | days |
        | 2026-01-15 | 2026-03-15 | 2      | 0    |
        | 2026-01-15 | 2026-03-20 | 2      | 5    |
        | 2026-01-31 | 2026-03-01 | 1      | 1    |

    Scenario Outline: A Saturday, in the numbering <numbering>
      When I enter 'weekday("2026-12-19", <numbering>)'
      Then the result is <day>

      Examples:
        | numbering | day |
        | 2         | 6   |
        | 3         | 5   |
        | 11        | 6   |
        | 17        | 7   |

  Rule: Text can be cut and joined, and bands looked up

    Scenario Outline: Text: <what>
      When I enter '<formula>'
      Then the result is shown as "<shown>"

      Examples:
        | what                  | formula                                                    | shown  |
        | An invoice number     | concat(upper(left("invoice", 3)), "-", 42)                 | INV-42 |
        | Initials              | concat({left("net"), right("tax"), mid("due", 1, 0)})      | nx     |
        | Just reaching a band  | lookup(10, {0, 10, 50}, {0, 5%, 10%})                      | 0.05   |
        | The price list in use | lookup("2026-03-01", {"2026-01-01", "2026-07-01"}, {4, 5}) | 4      |

  Rule: Your own names come first

    Scenario Outline: An operation of your own called <name>
      Given I have entered "<name>(n) = n + 1"
      Then "<name>(1)" now gives "2"

      Examples:
        | name    |
        | iferror |
        | solve   |

  Rule: iferror gives a fallback, but never hides a limit

    Scenario: A number that is too large
      When I enter "iferror(9^9^9, 0)"
      Then I am told "size limit"

    Scenario: A text that keeps doubling
      Given I have entered "twice(text, n) = if(n < 1, text, twice(concat(text, text), n - 1))"
      When I enter "iferror(twice('ab', 99), 0)"
      Then I am told "The text is over the length limit"

  Rule: Where there is no answer, the calculator says what it needs

    Scenario Outline: Refusing <formula>
      When I enter '<formula>'
      Then I am told "<why>"

      Examples: Money
        | formula                     | why                                                  |
        | mround(7, -2)               | mround is undefined here: it needs a step            |
        | clamp(1, 5, 4)              | clamp is undefined here: it needs a lowest value     |
        | pmt(10%, 0, 100)            | A payment is undefined here: it needs periods        |
        | fv(-150%, 2.2, 0, -100)     | Interest is undefined here: it needs a whole number  |
        | ipmt(1%, 13, 12, 1200)      | ipmt is undefined here: it needs a period            |
        | ppmt(1%, 0, 12, 1200)       | ppmt is undefined here: it needs a period            |
        | nper(10%, -100, 1000)       | nper is undefined here: it needs a rate above        |
        | nper(0, 0, 1000)            | nper is undefined here: it needs a rate or a payment |
        | nper(-100%, -100, 1000, 50) | a rate above -100%                                   |
        | rate(0, -100, 1000)         | rate is undefined here: it needs a number of periods |

      Examples: Returns and equations
        | formula                     | why                                                                                  |
        | irr({100, 0, 60})           | irr is undefined here: it needs both money                                           |
        | rate(12, -100, 0)           | rate is undefined here: it needs both                                                |
        | irr({-200, 133, 37, -46})   | brings into balance                                                                  |
        | irr({-100, 110}, -100%)     | a guess above -100%                                                                  |
        | irr(-100, 110)              | takes its amounts as one list                                                        |
        | solve(1/x, -1, 2)           | with no pole or jump there                                                           |
        | solve(floor(x) - 0.5, 0, 3) | solve is undefined here: it needs a formula that passes through zero between 0 and 3 |

      Examples: Dates, text and bands
        | formula                                  | why                                                     |
        | edate("9999-12-01", 1)                   | edate is undefined here: it needs a result in the years |
        | eomonth("0001-01-01", -1)                | eomonth is undefined here                               |
        | datedif("2026-02-01", "2026-01-01", "D") | datedif is undefined here: it needs the earlier date    |
        | datedif("2026-01-01", "2026-01-01", "W") | The unit of datedif is                                  |
        | weekday("2026-12-19", 4)                 | weekday is undefined here: it needs the numbering       |
        | left("net", -1)                          | cannot be negative                                      |
        | upper(null)                              | Text is wanted here, not null                           |
        | mid("net", 0, 1)                         | counts from 1                                           |
        | lookup(-1, {0, 10}, {1, 2})              | lookup is undefined here: it needs a value that reaches |
        | lookup(1, {0, 5, 5}, {1, 2, 3})          | must rise from left to right                            |
        | lookup(1, {0, 10}, {1})                  | a result for each threshold                             |

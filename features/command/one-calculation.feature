@command
Feature: One calculation from the command line
  Write a formula after the word calculator.

  Rule: The words are joined into one formula, and the bare answer is printed

    @launched
    Scenario Outline: Running <command>
      When I run `<command>`
      Then it prints "<answer>"
      And it ends without complaint
      And no file is written

      Examples:
        | command                                  | answer  |
        | calculator "add(1, 2, 3, 4)"             | 10      |
        | calculator -2^2 + 1                      | -3      |
        | calculator -pi --digits 5                | -3.1416 |
        | calculator --decimal-comma "max(1,5; 1)" | 1,5     |
        | calculator "x = null; x"                 | null    |
        | calculator "[a;b] = ';#'; {[a;b] = 'x'}" | {false} |
        | calculator "pmt(0, 4, 1000)"             | -250    |
        | calculator "x = 4; x * x"                | 16      |
        | calculator --digits 5 "h = 2;" 6 /h -h   | 1       |

  Rule: A mistake is pointed out, and the status is 1

    Scenario: A sign too many
      When I run `calculator "1 +* 2"`
      Then it prints nothing
      And it complains:
        """
        error: A value is missing before "*". Put a number, a name or a bracket there.
          1 +* 2
             ^
        """
      And it ends with status 1

  Rule: A bad option or file gives status 2

    Scenario Outline: Refusing <command>
      When I run `<command>`
      Then it complains that "<why>"
      And it ends with status 2

      Examples:
        | command                            | why                             |
        | calculator --colour 1              | There is no option --colour     |
        | calculator --digits 0 pi           | whole number from 1             |
        | calculator --file missing.calc     | there is no such file           |
        | calculator --state nowhere/s.db 1  | its folder does not exist       |
        | calculator --state s.db --no-state | --state or --no-state, not both |
        | calculator --state= 1+1            | --state= needs a value          |
        | calculator --state s --svg ./s 1   | --svg would overwrite           |

  Rule: It explains itself

    Scenario Outline: Asking with <command>
      When I run `<command>`
      Then what it prints includes "<words>"
      And it ends without complaint

      Examples:
        | command               | words                            |
        | calculator --help     | --keep-going                     |
        | calculator help       | store N                          |
        | calculator help round | Example: round(1.005, 2) == 1.01 |
        | calculator operations | sqrt                             |

  Rule: A plot can also be drawn into a file

    Scenario: The two halves of a hyperbola
      When I run `calculator --svg chart.svg "plot(if(x < 0, 1/x, 2/x), -2, 2)"`
      Then "chart.svg" is a drawing titled "if(x < 0, 1/x, 2/x)" with 2 lines

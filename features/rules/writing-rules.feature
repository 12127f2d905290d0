Feature: Writing rules
  A team keeps its pricing in one text file. Each rule is a name and a formula, and may use the others.

  Rule: Rules stand in any order, and take their inputs from the order

    Scenario: A total, from the top down
      Given the rules:
        """
        # What a customer pays
        input price, qty

        total = net + tax
        tax = round(19% of net, 2)
        net = price * qty
        """
      And the input price is 4.99
      And the input qty is 10
      Then the rule total gives 59.38
      And the rules take price and qty and give total, tax and net

    Scenario: Asking for everything
      Given the rules:
        """
        half = whole / 2
        whole = 5
        """
      When I ask for all the rules
      Then the result is shown as "{half: 2.5, whole: 5}"

    Scenario Outline: Asking for <name>, which is not there
      Given the rules:
        """
        total = 5
        """
      When I ask for the rule "<name>"
      Then I am told '"<name>" is not a rule that gives a value. <advice>'

      Examples:
        | name    | advice                |
        | totl    | Did you mean "total"? |
        | weather | The rules are: total. |

  Rule: An input can have a default, which counts only if the order leaves it out

    Background:
      Given the rules:
        """
        input net, cap = 1,200.50, postage = min(5, net / 10)
        total = min(net, cap) + (postage ?? 0)
        """
      And the input net is 20

    Scenario: Leaving the postage out
      Then the rule total gives 22

    Scenario: Giving it, or saying that there is none
      Then the rules give:
        | postage | total |
        | 7       | 27    |
        |         | 20    |

  Rule: One line can declare several inputs

    Scenario: Defaults that end in a figure
      Given the rules:
        """
        input width = 2, height = 3
        area = width * height
        """
      Then the rule area gives 6

  Rule: Inputs and rules may have any name in square brackets

    Scenario: Column headings as names
      Given the rules:
        """
        inputs [Price, net], [ Item #2 ] = 3; qty = max(1, 2)
        [Total (gross)] = [Price, net] * qty + [Item #2]
        """
      Then the rules give:
        | Price, net | Total (gross) |
        | 10         | 23            |

  Rule: A rule with brackets after its name can be used again and again

    Scenario: The same discount for every line
      Given the rules:
        """
        input lines
        net = sum(line_total(line.price, line.qty) for line in lines)
        line_total(price, qty) = price * qty * (1 - if(qty >= 10, bulk_discount, 0))
        bulk_discount = 5%
        """
      And the input lines is:
        | price | qty |
        | 2     | 10  |
        | 3     | 1   |
      Then the rule net gives 22

    Scenario: It may use itself
      Given the rules:
        """
        savings = grown(100, 2)
        grown(amount, years) = if(years = 0, amount, grown(amount * (1 + 10%), years - 1))
        """
      Then the rule savings gives 121

  Rule: A rule goes on while a bracket is open, or when the next line is indented

    Scenario: Long rules, with notes in between
      Given the rules:
        """
        input qty,
              country
        discount = ifs(
        qty >= 50, 10%,   # the shop's best (so far
        qty >= 10, 5%,
        0)
        label = concat("#", country, " (")
        applies = discount > 0 and
            country = 'DE'

            or country = 'FR'
        [Net Price] = 100
            * (1 - discount)
        """
      Then the rules give:
        | qty | country | discount | applies | Net Price | label |
        | 12  | DE      | 5%       | true    | 95        | #DE ( |

    Scenario: A list over several lines, and a tab for an indent
      Given the rules:
        """
        bands = {
        0, 10,
        50
        }
          # an indented note
        top = max(bands)
        	+ 1'000   # it's a thousand
        note = concat('#',
        top)
        """
      Then the rule note gives #1050

    Scenario: A note between the lines of a rule
      Given the rules:
        """
        total = (10
        + 5)
        # and the postage:
          + 3
        """
      Then the rule total gives 18

  Rule: Rules may be pasted from a document

    Scenario: Curly quotes and wide brackets
      Given the rules:
        """
        order = concat(“No. #”, ‘(’, 7)
        fee = max（1，
        2）
        """
      Then the rules give:
        | order   | fee |
        | No. #(7 | 2   |

    Scenario: The apostrophes that some keyboards type
      Given the rules:
        """
        label = ʼBox #1ʼ
        """
      Then the rule label gives "Box #1"

  Rule: No digit is lost between rules

    Scenario: Thirds and roots
      Given the rules:
        """
        share = 100 / 3
        again = share * 3
        huge = exp(300)
        small = huge + 42 - huge
        """
      Then the rule again gives 100
      And the rule small gives 42
      And the rule share gives 33.333333333333333333

  Rule: A rule may have the name of a business operation

    Scenario: A year, a rate and a count
      Given the rules:
        """
        input ordered
        year = year(ordered)
        rate = 2
        doubled = rate(1 + 2)
        interest = rate(2, 0, -100, 121)
        """
      Then the rules give:
        | ordered    | year | doubled | interest |
        | 2026-12-19 | 2026 | 6       | 10%      |

  Rule: Only what is needed is worked out, and a failure names its rule, its line and its input

    Background:
      Given the rules:
        """
        input amount, people
        guests = people
        each = if(amount > 0, share, 0)
        share = amount
                / guests
        """

    Scenario: Nothing to share, so nobody is counted
      Given the input amount is 0
      Then the rule each gives 0

    Scenario: An input that is needed is missing
      Given the input amount is 90
      Then the rule each is refused with 'The input "people" is missing. This is in the rule "guests", on line 2.'

    Scenario Outline: People is <people>
      Given the input amount is 90
      And the input people is <people>
      Then the rule each is refused with '<why>'

      Examples:
        | people | why                                                        |
        | 0      | Check the divisor. This is in the rule "share", on line 5. |
        | many   | not the text "many". It comes from the input people.       |
        | null   | "people" is null                                           |

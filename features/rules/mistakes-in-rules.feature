Feature: Mistakes in a rule file
  A rule file is checked when it is read, long before an order comes in.

  Rule: Every mistake is reported at once, each with its line and column

    Scenario: A first draft
      When I check these rules:
        """
        input price, qty
        total = net + taxx + postage
        net = round(price * qty, 2, 3)
        tax = (net * 19%
        fee(amount) = amonut * 2%
        net = 5
        """
      Then the mistakes are:
        | line | column | saying                                   |
        | 2    | 15     | "taxx" is not a known name. Did you mean |
        | 2    | 22     | Define it, or declare it as an input     |
        | 3    | 7      | takes 1 to 2 arguments, but was given 3  |
        | 4    | 7      | This bracket is never closed             |
        | 5    | 15     | Did you mean "amount"?                   |
        | 6    | 1      | "net" is defined twice                   |

  Rule: Rules may not depend on each other in a circle

    Scenario: Tax on a total that includes the tax
      When I check these rules:
        """
        net = 100
        total = net + tax
        tax = share(19%)
        share(part) = part * total
        tip = if(net > 0, 1, tip)
        """
      Then the mistakes are:
        | line | column | saying                                                               |
        | 2    | 1      | "total" depends on itself, in a circle: total → tax → share → total. |
        | 5    | 1      | tip → tip.                                                           |

    Scenario: One circle is reported once, whatever else uses it
      When I check these rules:
        """
        report = gross + fee
        fee = 2
        gross = net + fee
        net = gross - tax
        tax = gross / 5
        """
      Then the mistakes are:
        | line | column | saying                            |
        | 3    | 1      | in a circle: gross → net → gross. |

  Rule: Whatever could be misread is refused, since rules run unwatched

    Scenario: A surcharge, a limit, and a rule that slipped to the right
      When I check these rules:
        """
        base = 5%
        raised = base + 2%
        cap = max(1,500)
          floor_price = 10
        """
      Then the mistakes are:
        | line | column | saying                    |
        | 2    | 10     | Write (base) * (1 + 2%)   |
        | 3    | 11     | Write 1500 for one number |
        | 4    | 3      | This rule is indented     |

  Rule: Each line is an input, a rule or a note

    Scenario: Lines that are none of these
      When I check these rules:
        """
        Prices for the winter
        input price, 2nd price
        pi = 3
        round(x) = x
        twice(a, A) = a
        """
      Then the mistakes are:
        | line | column | saying                  |
        | 1    | 1      | This is not a rule      |
        | 2    | 14     | An input is a name      |
        | 3    | 1      | "pi" is a constant      |
        | 4    | 1      | is a built-in operation |
        | 5    | 1      | names two parameters    |

    Scenario: Names of several words
      When I check these rules:
        """
        input weekly pay, years
        weekly pay is a number
        redundancy pay = years * 2
        """
      Then the mistakes are:
        | line | saying                                                         |
        | 1    | A name has no blanks. Write weekly_pay or [weekly pay]         |
        | 2    | A name has no blanks. Write weekly_pay or [weekly pay]         |
        | 3    | A name has no blanks. Write redundancy_pay or [redundancy pay] |

    Scenario: A file with nothing to give
      When I check these rules:
        """
        input price   # the rules will follow
        """
      Then the mistakes are:
        | line | column | saying                              |
        | 1    | 1      | There is no rule that gives a value |

  Rule: A mistake in what an input must be is found on loading

    Scenario: Four slips
      When I check these rules:
        """
        input qty = 0, age
        qyt is a number
        qty is a whole number >= 1
        age is a numbr
        age is 18-65
        total = qty + age
        """
      Then the mistakes are:
        | line | saying                                     |
        | 2    | an input nor a rule. Did you mean "qty"?   |
        | 3    | The default of qty, 0, breaks this line    |
        | 4    | "a numbr" is not a test                    |
        | 5    | Write 18 to 65                             |

@command
Feature: Answers for programs
  With --json, each line that says something gets one line of JSON back.

  Rule: An answer says whether its digits are the whole value

    Scenario: Exact, rounded, approximate and true
      When I pipe this into `calculator --json`:
        """
        0.1 + 0.2
        1/3
        # a comment gets no answer
        sqrt(2)
        1 < 2
        store 1
        """
      Then it prints:
        """
        {"line":1,"value":"0.3","exact":true}
        {"line":2,"value":"0.33333333333333333333","exact":false,"fraction":"1/3"}
        {"line":4,"value":"1.4142135623730950488","exact":false}
        {"line":5,"value":"true","exact":true}
        {"line":6}
        """

  Rule: A mistake has a kind and a column

    Scenario: Dividing by zero
      When I run `calculator --json 1/0`
      Then it prints:
        """
        {"line":1,"error":{"kind":"division-by-zero","message":"Cannot divide by zero. Check the divisor.","column":2}}
        """
      And it ends with status 1

  Rule: Lists come as lists

    Scenario: The history, slots and variables
      When I pipe this into `calculator --json`:
        """
        add(1, 2)
        history
        store 1; rate = 0.5; slots
        variables
        """
      Then it prints:
        """
        {"line":1,"value":"3","exact":true}
        {"line":2,"history":[{"time":"(time)","operation":"add","arguments":["1","2"],"result":"3"}]}
        {"line":3,"slots":[{"slot":1,"value":"3","exact":true}],"earlier":[{},{}]}
        {"line":4,"variables":[{"name":"rate","value":"0.5","exact":true}]}
        """

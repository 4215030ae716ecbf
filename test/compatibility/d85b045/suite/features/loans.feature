Feature: Loans

  Scenario Outline: A book is borrowed
    When book <book> is borrowed
    Then book <book> is on loan

    Examples:
      | book |
      | A    |
      | B    |

  @needs:server-control
  Scenario: A restart loses no loan
    When book A is borrowed
    And the library is restarted
    Then book A is on loan

  @needs:http @needs:cookies
  Scenario: A client keeps its cookies, and the server's handle keeps none
    Then only the client stays signed in

  @wrong
  Scenario Outline: A step throws an <error>
    Then an <error> is thrown

    Examples:
      | error            |
      | AppError         |
      | InputError       |
      | EnvironmentError |

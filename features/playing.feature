Feature: Playing

  Scenario: A player signs in by tapping
    When "sign in" is tapped
    Then "main menu new single player game" is shown

  Scenario: A game against the computer is won by taps
    Given client A authenticated with C
    When "main menu new single player game" is tapped
    And the player takes the squares c2, a2, d5, d2, b4, b1, b3, b6, e3, f4, f6, f2, a4, d6, d1, b5
    Then "status you win" is shown

  Scenario: A game is resumed from the main menu
    Given client A authenticated with C
    And "main menu resume game" is not shown
    When "main menu new single player game" is tapped
    And the player takes the squares c2
    And "application return to main menu" is tapped
    And "main menu resume game" is tapped
    Then "dark disc c2" is shown

  Scenario: Players on different kinds of client see each other's moves
    Given client A authenticated with C
    And client B is an in-memory client
    And client B authenticated with D
    And game X was started on client A
    When "square c2" is tapped on client A
    And "dark disc c2" is shown on client A
    And game X is continued on client B
    And "square b2" is tapped on client B
    And game X is continued on client A
    Then "light disc b2" is shown on client A

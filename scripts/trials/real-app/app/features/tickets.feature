Feature: Tickets

  Scenario: A ticket is filed
    When "ada@example.test" is typed into "email"
    And "correct horse" is typed into "password"
    And the key "Enter" is pressed
    And "new ticket" is tapped
    Then "save" is disabled
    And "email me" is not checked
    When "Printer on fire" is typed into "title"
    And "High" is chosen in "priority"
    And "Platform" is chosen in "team"
    And "2030-12-31" is typed into "due"
    And "email me" is tapped
    Then "title" has the text "Printer on fire"
    And "priority" has the text "High"
    And "team" has the text "Platform"
    And "email me" is checked
    When "save" is tapped
    Then "toast" has the text "Saved Printer on fire"
    And "tickets" has the text "Printer on fire: High, Platform, due 2030-12-31, with email"

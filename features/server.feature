Feature: The server has the last word

  Scenario: Invalid moves are rejected by server
    Given client A authenticated with C
    And client B authenticated with C
    And game X was started on client A
    And invalid move M was spoofed by client A
    When game X is continued on client B
    Then client B does not show the effect of move M

  Scenario: Valid moves are accepted by server
    Given client A authenticated with C
    And client B authenticated with C
    And game X was started on client A
    And valid move M was spoofed by client A
    When game X is continued on client B
    Then client B shows the effect of move M

  @needs:server-control
  Scenario: Games outlive a restart of the server
    Given client A authenticated with C
    And game X was started on client A
    And valid move M was spoofed by client A
    When the server is restarted
    And game X is continued on client A
    Then client A shows the effect of move M

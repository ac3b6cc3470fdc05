# NEO4J_PASSWORD=... docker compose -f docker/compose.yaml up --build
services:
  neo4j:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    restart: unless-stopped
    ports:
      - "127.0.0.1:7474:7474"
      - "127.0.0.1:7687:7687"
    environment:
      # The image splits this at slashes, and reads it only while the volume is new.
      NEO4J_AUTH: "neo4j/${NEO4J_PASSWORD:?Set NEO4J_PASSWORD to a password of at least 8 characters, without a slash}"
      NEO4J_PLUGINS: '["apoc"]'
      NEO4J_server_memory_heap_max__size: "2g"
      NEO4J_db_transaction_monitor_check_interval: "500ms"
      NEO4J_dbms_security_procedures_allowlist: "apoc.*,influence.*"
      NEO4J_dbms_usage__report_enabled: "false"
    volumes:
      - data:/data
    healthcheck:
      # It does not log in: the volume's password may no longer be this one, and failed logins would lock the user out.
      test:
        - CMD-SHELL
        - wget --quiet --tries=1 --no-proxy --output-document=/dev/null http://127.0.0.1:7474/
      interval: 30s
      timeout: 20s
      start_period: 60s
      retries: 3

volumes:
  data:

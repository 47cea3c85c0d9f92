package org.bailiwick.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bailiwick.server.http.Json;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

class ComposeTest {
    @Test
    void serversAndWorkersGetEverySettingOfTheEnvFile() throws IOException {
        JsonNode services = Json.tree(new Yaml().<Object>load(Files.readString(Path.of("docker/compose.yaml"))))
                .get("services");
        assertThat(List.of("server", "worker"))
                .allSatisfy(service -> assertEquals(
                        ".env", services.get(service).at("/env_file/0/path").asText()));
    }
}
